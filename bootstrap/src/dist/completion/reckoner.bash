# Completion for bash: source this file. In zsh, first run: autoload -U bashcompinit && bashcompinit
# The words come from the program's own help, so they cannot fall behind it.
_reckoner() {
  local program=${COMP_WORDS[0]} current=${COMP_WORDS[COMP_CWORD]} commands words=
  commands=$("$program" --help 2>/dev/null | sed -n '/^Examples/q; s/^  \([a-z-]*\( [a-z][a-z-]*\)\{0,1\}\)  .*/\1/p')
  if [ "$COMP_CWORD" -eq 1 ]; then
    words=$(cut -d' ' -f1 <<<"$commands" | sort -u)
  elif [[ $current == -* ]]; then
    local command=("${COMP_WORDS[1]}")
    if grep -qxF -- "${COMP_WORDS[1]} ${COMP_WORDS[2]}" <<<"$commands"; then command+=("${COMP_WORDS[2]}"); fi
    words=$("$program" "${command[@]}" --help 2>/dev/null | sed -n 's/^  \(-., \|    \)\(--[a-z-]*\).*/\2/p')
  elif [ "$COMP_CWORD" -eq 2 ]; then
    words=$(awk -v family="${COMP_WORDS[1]}" '$1 == family { print $2 }' <<<"$commands")
  fi
  # shellcheck disable=SC2207 # Commands and options have no spaces.
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _reckoner reckoner ./reckoner
