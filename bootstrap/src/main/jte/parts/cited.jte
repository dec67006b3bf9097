@import dev.reckoner.application.inquiry.Explanations
@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.bootstrap.console.Links
@import dev.reckoner.domain.governance.Permission
@param Frame frame
@param Explanations.Cited cited
${Figures.sentence(cited.fact())} <span class="muted">·
@if(cited.fileHash().isEmpty() || !frame.may(Permission.READ_DATA))${cited.place()}@else<a href="${Links.place(cited.fileHash(), cited.place())}">${cited.place()}</a>@endif</span>
