@import dev.reckoner.bootstrap.console.DataPages
@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.domain.governance.Permission
@import java.util.List
@param Frame frame
@param DataPages.Latest page
!{var form = frame.form("upload");}
@template.parts.layout(frame = frame, title = "Data", section = "data", content = @`
  @template.parts.dataHeading(frame = frame)
  @if(page.held() > 0)<div class="alert warn"><p><a href="/data/held">${Figures.count(page.held(), "price is", "prices are")} held</a>, and whatever needs a held price waits for a decision.</p></div>@endif
  @if(frame.may(Permission.LOAD_DATA))
    <section class="panel">
      <header><h2>Upload files</h2><span class="muted">You see a preview first. Nothing is stored until you confirm it.</span></header>
      @template.parts.form(form = form, css = "body", files = true, content = @`
        <label class="field"><span>Files</span><input type="file" name="files" multiple required><small>CSV, xlsx, zip or gzip, or a vendor's own format. It is recognised from the content.</small></label>
        <div class="slim">@template.parts.input(form = form, name = "vendor", label = "Vendor", required = false, hint = "Who sent it. By default the format tells.")</div>
        <details open="${form.wasRefused()}">
          <summary>If the file does not say it all</summary>
          <div class="fields">
            @template.parts.input(form = form, name = "series", label = "Series", required = false)
            @template.parts.input(form = form, name = "column", label = "Column", required = false)
            @template.parts.input(form = form, name = "sheet", label = "Sheet", required = false)
            @template.parts.select(name = "date-order", label = "Date order", choices = List.of("day-first", "month-first"), chosen = form.value("date-order", ""), none = "From the file")
            @template.parts.select(name = "decimal-mark", label = "Decimal mark", choices = List.of("point", "comma"), chosen = form.value("decimal-mark", ""), none = "From the file")
          </div>
        </details>
        <button class="primary">Preview</button>
      `)
    </section>
  @endif
  <section class="panel">
    <header><h2>Latest files</h2><a href="/data/files">All files</a></header>
    @template.parts.receipts(receipts = page.receipts())
  </section>
`)
