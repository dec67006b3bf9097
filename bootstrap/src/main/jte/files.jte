@import dev.reckoner.application.intake.Receipts
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.bootstrap.console.Paging
@param Frame frame
@param Paging<Receipts.Listed> page
@template.parts.layout(frame = frame, title = "Files received", section = "data", content = @`
  @template.parts.dataHeading(frame = frame)
  <form class="filters">
    @template.parts.filter(frame = frame, name = "q", label = "File or vendor", type = "search")
    @template.parts.filter(frame = frame, name = "from", label = "From", type = "date")
    @template.parts.filter(frame = frame, name = "to", label = "To", type = "date")
    <button>Search</button>
  </form>
  <section class="panel">
    @template.parts.receipts(receipts = page.items())
    @template.parts.pager(frame = frame, paging = page)
  </section>
`)
