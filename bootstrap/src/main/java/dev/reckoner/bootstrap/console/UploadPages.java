package dev.reckoner.bootstrap.console;

import dev.reckoner.application.inquiry.FileInquiry;
import dev.reckoner.application.intake.Intake;
import dev.reckoner.application.intake.ReadOptions;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.domain.Refusal;
import java.util.List;

/** An upload is read and checked, and shown to its sender, before anything is stored. */
public final class UploadPages {
  /** The files wait in the session. The id keeps another tab from storing what it did not show. */
  public record Preview(
      String id,
      List<SourceFile> files,
      ReadOptions options,
      Intake.Loaded outcome,
      FileInquiry.Contents contents) {
    public boolean holds(FileInquiry.Line line) {
      return outcome.receipts().stream()
          .filter(receipt -> receipt.file().equals(line.file()))
          .flatMap(receipt -> receipt.report().stream())
          .flatMap(failures -> failures.notes().stream())
          .anyMatch(
              note ->
                  note.held()
                      && note.series().equals(line.value().series())
                      && note.date().equals(line.value().date()));
    }
  }

  private static final int SHOWN = 100;

  private UploadPages() {}

  static void addTo(Routes routes) {
    routes.form("/data", "upload", UploadPages::upload);
    routes.staffPage("/data/uploads/{id}", visit -> visit.render("preview", waiting(visit)));
    routes.form("/data/uploads/{id}", "store", UploadPages::store);
    routes.form(
        "/data/uploads/{id}",
        "discard",
        visit -> {
          visit.session().upload().compareAndSet(waiting(visit), null);
          visit.done("/data", List.of("The upload was discarded, and nothing was stored."));
        });
  }

  private static void upload(Visit visit) {
    Fields form = visit.form();
    ReadOptions options =
        new ReadOptions(
            form.optional("series"),
            form.optional("column"),
            form.optional("sheet"),
            form.choice("date-order", ReadOptions.DateOrder.class),
            form.choice("decimal-mark", ReadOptions.DecimalMark.class),
            form.optional("vendor"));
    List<SourceFile> files = visit.files();
    Intake.Loaded outcome = visit.get(Intake.class).preview(visit.request(), files, options);
    if (files.isEmpty()) {
      throw Refusal.of("no file was sent; choose one");
    }
    Preview preview =
        new Preview(
            Nonces.next(),
            files,
            options,
            outcome,
            visit.get(FileInquiry.class).contents(files, options, SHOWN));
    visit.session().upload().set(preview);
    visit.redirect("/data/uploads/" + preview.id());
  }

  private static void store(Visit visit) {
    Preview preview = waiting(visit);
    Intake.Loaded loaded =
        visit.get(Intake.class).load(visit.request(), preview.files(), preview.options());
    visit.session().upload().compareAndSet(preview, null);
    visit.done(
        loaded.receipts().stream().anyMatch(receipt -> receipt.held() > 0) ? "/data/held" : "/",
        loaded.receipts().stream().map(receipt -> "Loaded " + receipt.summary()).toList());
  }

  private static Preview waiting(Visit visit) {
    Preview preview = visit.session().upload().get();
    if (preview == null || !preview.id().equals(visit.path().text("id"))) {
      throw Refusal.of(
          Refusal.Kind.NOT_FOUND,
          "this upload has been stored, discarded or replaced by a later one; look under Data,"
              + " Files received");
    }
    return preview;
  }
}
