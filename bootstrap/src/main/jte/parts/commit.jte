@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.bootstrap.console.Links
@import dev.reckoner.domain.governance.Permission
@param Frame frame
@param long number
@if(frame.may(Permission.AUDIT))<a href="${Links.commit(number)}">${number}</a>@else${number}@endif
