@import dev.reckoner.bootstrap.console.Figures
@param String problem
<!DOCTYPE html>
<html lang="en">
@template.parts.head(title = "Not available")
<body>
<main class="entrance">
  <div class="panel body">
    <h1>This page is not available</h1>
    <p class="prose">${Figures.sentence(problem)}</p>
    <p><a href="/">Go to Today</a></p>
  </div>
</main>
</body>
</html>
