@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.bootstrap.console.Links
@param Frame frame
@param long number
@if(frame.isStaff())<a href="${Links.commit(number)}">${number}</a>@else${number}@endif
