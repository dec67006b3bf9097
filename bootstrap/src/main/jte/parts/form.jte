@import dev.reckoner.bootstrap.console.Form
@import gg.jte.Content
@param Form form
@param String css = null
@param boolean files = false
@param Content content
<form method="post" action="${form.action()}" class="${css}" enctype="${files ? "multipart/form-data" : null}">
  <input type="hidden" name="csrf" value="${form.csrf()}">
  <input type="hidden" name="form" value="${form.key()}">
  ${content}
</form>
