@import dev.reckoner.bootstrap.console.Figures
@import java.util.List
@param String name
@param String label
@param List<String> choices
@param String chosen
@param String none = null
<label class="field">
  <span>${label}</span>
  <select name="${name}">
    @if(none != null)<option value>${none}</option>@endif
    @for(var choice : choices)<option value="${choice}" selected="${choice.equals(chosen)}">${Figures.label(choice)}</option>@endfor
  </select>
</label>
