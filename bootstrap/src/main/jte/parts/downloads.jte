@import dev.reckoner.bootstrap.console.Links
@param String address
<a class="button" href="${Links.with(address, "format", "csv")}" download>Download CSV</a>
<a class="button" href="${Links.with(address, "format", "xlsx")}" download>Download xlsx</a>
