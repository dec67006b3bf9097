@import dev.reckoner.bootstrap.console.Form
@param Form form
@param String title
@param String hint
@param boolean files = false
<details class="panel body" open="${form.wasRefused()}">
  <summary>${title}</summary>
  @template.parts.form(form = form, css = "stack", files = files, content = @`
    @if(files)<label class="field"><span>Definition or calendar files</span><input type="file" name="files" multiple></label>@template.parts.builtIn(form = form)@endif
    @template.parts.textarea(form = form, hint = hint)
    <div><button>${title}</button></div>
  `)
</details>
