# Bash completion for rookery. It asks the program, so it never falls behind.

_rookery_ids() { "$1" list "$2" --format csv 2>/dev/null | tail -n +2 | cut -d, -f1; }

_rookery() {
  local program=$1 word=$2 previous=$3 command=${COMP_WORDS[1]} choices
  local listed=${word%"${word##*,}"}  # The finished items of a list.
  if ((COMP_CWORD == 1)); then
    choices="$("$program" --help | sed -n 's/^  \([a-z]*\)  .*/\1/p') --help --version"
  elif [[ $word == -* ]]; then
    choices=$("$program" "$command" --help 2>/dev/null | grep '^  -' | grep -o -- '--[a-z-]*')
  else
    case $previous in
      -a | --algorithms | algorithms) choices=$(_rookery_ids "$program" algorithms) ;;
      -p | --problem | --problems | problems) choices=$(_rookery_ids "$program" problems | sed 'p; s|/.*||' | sort -u) ;;
      --format) choices="text csv json markdown latex html" ;;
      --to) choices="csv cec ioh coco cec2006 cec2019 cec2024 cec2025 cec2026 realworld" ;;
      --protocol | protocols) choices=$(_rookery_ids "$program" protocols) ;;
      list) choices="algorithms problems protocols" ;;
      reproduce) choices="inccla nicsa ifcsa iico gfcs winners" ;;
      *) return ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -P "$listed" -W "$choices" -- "${word##*,}")
}

complete -o default -F _rookery rookery
