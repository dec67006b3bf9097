@import dev.reckoner.application.intake.Receipt
@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.bootstrap.console.Links
@param Frame frame
@param Receipt page
@template.parts.layout(frame = frame, title = page.file(), section = "data", content = @`
  <div class="heading">
    <div>
      <nav class="crumbs" aria-label="Breadcrumbs"><a href="/data">Data</a> / <a href="/data/files">Files received</a></nav>
      <h1>${page.file()}</h1>
    </div>
    <div class="actions"><a class="button" href="${Links.file(page.hash(), page.file(), 0)}">Show the file</a></div>
  </div>
  @template.parts.outcome(receipt = page, kept = true)
  <section class="panel">
    <header><h2>Receipt</h2></header>
    <dl class="facts">
      <dt>Received</dt><dd>${Figures.exactTime(page.receivedAt())}</dd>
      <dt>By</dt><dd>${page.receivedBy()}@if(!page.source().isEmpty()), from the source ${page.source()}@endif</dd>
      @if(!page.isRefused())<dt>Vendor</dt><dd>${page.vendor()}</dd><dt>Format</dt><dd>${page.format()}</dd>@endif
      <dt>SHA-256</dt><dd><code>${page.hash()}</code></dd>
    </dl>
  </section>
`)
