@import dev.reckoner.bootstrap.console.Form
@import dev.reckoner.bootstrap.console.VendorPages
@param VendorPages.Appraised appraised
@param Form form
@param boolean confirms = true
!{var preview = appraised.preview();}
@if(preview == null)
  <div class="alert bad"><p>${appraised.absence()}</p></div>
@else
  <div class="alert ${preview.effect().cases().isEmpty() ? "info" : "warn"}">
    @for(var sentence : preview.checks().summary())<p>${sentence}.</p>@endfor
    @for(var sentence : preview.effect().summary())<p>${sentence}.</p>@endfor
  </div>
  @for(var grid : appraised.levels())<div>@template.parts.grid(grid = grid)</div>@endfor
  @if(!preview.checks().doubts().isEmpty())
    <div class="alert bad">@for(var doubt : preview.checks().doubts())<p>Doubt: ${doubt}.</p>@endfor</div>
    @if(confirms)<label class="choice"><input type="checkbox" name="confirm-doubts" value="true" checked="${form.ticks("confirm-doubts", "true")}"> I have checked the price, and it is right all the same</label>@endif
  @endif
@endif
