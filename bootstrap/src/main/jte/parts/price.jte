@import dev.reckoner.application.inquiry.Explanations
@import dev.reckoner.bootstrap.console.Frame
@import dev.reckoner.bootstrap.console.Links
@import dev.reckoner.domain.governance.Permission
@param Frame frame
@param Explanations.Explained page
@param String component
@param String role
@param String text
@param String knownAt
!{var input = page.working().inputs().stream().filter(each -> each.series().equals(component) && each.role().startsWith(role) && !each.fileHash().isEmpty()).findFirst();}
!{var index = page.components().stream().map(Explanations.Explained::working).filter(each -> each.index().equals(component) && role.equals("price")).findFirst();}
@if(input.isPresent() && frame.may(Permission.READ_DATA))<a href="${Links.input(input.get())}">${text}</a>@elseif(index.isPresent())<a href="${Links.with(Links.level(component, index.get().date()), "known-at", knownAt)}">${text}</a>@else${text}@endif
