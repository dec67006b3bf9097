@import dev.reckoner.bootstrap.console.Form
@param Form form
@param String name = "reason"
@param String label = "Reason"
@param String hint = ""
@param String initial = ""
@param int rows = 2
@param String css = null
@param boolean required = true
<label class="field">
  <span>${label}@if(!required) <span class="muted">(optional)</span>@endif</span>
  <textarea name="${name}" rows="${rows}" class="${css}" required="${required}">${form.value(name, initial)}</textarea>
  @if(!hint.isEmpty())<small>${hint}</small>@endif
</label>
