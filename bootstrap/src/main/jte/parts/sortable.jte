@import dev.reckoner.bootstrap.console.Frame
@param Frame frame
@param String key
@param String text
@param String css = null
!{var sort = frame.query().text("sort").isEmpty() ? "id" : frame.query().text("sort");}
<th scope="col" class="${css}" aria-sort="${sort.equals(key) ? "ascending" : sort.equals("-" + key) ? "descending" : null}"><a href="${frame.with("sort", sort.equals(key) ? "-" + key : key)}">${text}</a></th>
