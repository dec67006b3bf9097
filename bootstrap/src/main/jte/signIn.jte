@import dev.reckoner.bootstrap.console.Figures
@import dev.reckoner.bootstrap.console.Form
@param Form form
@param boolean sandbox
@param String next
@param String problem
<!DOCTYPE html>
<html lang="en">
@template.parts.head(title = "Sign in")
<body>
<main class="entrance">
  <div class="brand"><img src="/assets/icon.svg" alt="" width="30" height="30">Reckoner</div>
  @template.parts.form(form = form, css = "panel body", content = @`
    <input type="hidden" name="next" value="${next}">
    <h1>Sign in</h1>
    @if(sandbox)<p class="sandbox"><strong>Sandbox</strong> Not for settlement</p>@endif
    @if(!problem.isEmpty())<div class="alert bad" role="alert"><p>${Figures.sentence(problem)}</p></div>@endif
    <label class="field"><span>User name</span><input name="name" value="${form.value("name", "")}" autocomplete="username" autocapitalize="none" required autofocus></label>
    <label class="field"><span>Password</span><input type="password" name="password" autocomplete="current-password" required></label>
    <button class="primary">Sign in</button>
  `)
  <p>The levels here are this installation's own calculation, not the published levels of any index owner.</p>
</main>
</body>
</html>
