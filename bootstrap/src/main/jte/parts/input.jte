@import dev.reckoner.bootstrap.console.Form
@param Form form
@param String name
@param String label
@param String type = "text"
@param String initial = ""
@param String hint = ""
@param boolean required = true
@param boolean marked = true
<label class="field">
  <span>${label}@if(!required && marked) <span class="muted">(optional)</span>@endif</span>
  <input type="${type}" name="${name}" value="${form.value(name, initial)}" required="${required}" autocomplete="off">
  @if(!hint.isEmpty())<small>${hint}</small>@endif
</label>
