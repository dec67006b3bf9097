@param String words
@for(var word : words.split(" "))@if(!word.isEmpty())@template.parts.badge(word = word) @endif@endfor
