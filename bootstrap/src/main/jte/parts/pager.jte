@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.bootstrap.console.Paging
@param Frame frame
@param Paging<?> paging
@if(paging.total() > paging.size())
  <footer>
    <span>${paging.range()}</span>
    <nav class="actions" aria-label="Pages">
      @if(paging.page() > 1)<a class="button" rel="prev" href="${frame.with("page", paging.page() - 1)}">Previous</a>@endif
      @if(paging.hasMore())<a class="button" rel="next" href="${frame.with("page", paging.page() + 1)}">Next</a>@endif
    </nav>
  </footer>
@endif
