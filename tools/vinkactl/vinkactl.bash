# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Bash completion for vinkactl

# Sets $words to those up to the cursor. Bash splits --display=NAME and red:alarm in three.
_vinkactl_words() {
	local word glue=

	for word in "${COMP_WORDS[@]:1:COMP_CWORD}"; do
		if [[ ${#words[@]} != 0 && ($word == [=:] || -n $glue && -n $word) ]]; then
			words[-1]+=$word
		else
			words+=("$word")
		fi
		[[ $word == [=:] ]] && glue=yes || glue=
	done
}

# _vinkactl_column ARGUMENT...: the first word of each line that vinkactl prints
_vinkactl_column() {
	vinkactl ${display:+-d "$display"} "$@" 2>/dev/null | cut -d ' ' -f 1
}

# _vinkactl_having FILE: the displays that have it
_vinkactl_having() {
	local path

	for path in /sys/class/vinka/*/"$1"; do
		path=${path%/*}
		[[ ! -e $path/$1 ]] || echo "${path##*/}"
	done
}

# Prints what can follow the command $command and its $arguments.
_vinkactl_choices() {
	case $command:${#arguments[@]} in
	:*)
		echo --version list show brightness clock timer image level icon get set watch keys \
			test buses boards attach detach overlay wire doctor
		;;
	attach:0 | overlay:0 | wire:0 | boards:*) _vinkactl_column boards | tail -n +2 ;;&
	attach:*) echo --save --saved ;;
	wire:*) echo --output --save ;;
	detach:*) echo --forget "$(_vinkactl_having tiles; ls /sys/kernel/config/vinka 2>/dev/null)" ;;
	list:*) echo --json ;;
	show:*) echo --once --for ;;
	clock:*) echo --blink ;;
	image:*) echo --fps --invert --clear ;;
	level:*) echo --color ;;
	icon:0) _vinkactl_column icon ;;
	icon:1) echo on off "$(cat /sys/class/vinka/*/device/leds/*/trigger 2>/dev/null | tr -d '[]')" ;;
	get:0 | set:0) _vinkactl_column get ;;
	set:1)
		case ${arguments[0]} in
		align) echo left right ;;
		font) echo clear kernel ;;
		color) echo green red yellow ;;
		rotation) echo 0 90 180 270 ;;
		blink_ms) echo 0 500 1000 2000 ;;
		blink_only) echo colon ;;
		esac
		;;
	watch:*) echo --once ;;
	keys:*) echo --once --timeout --long ;;
	doctor:*) echo --report ;;
	esac
}

_vinkactl() {
	local words=() arguments=() command='' display='' previous='' word choices

	_vinkactl_words
	for word in "${words[@]:0:${#words[@]}-1}"; do
		case $previous:$word in
		-d:* | --display:*) display=$word ;;
		*:--display=*) display=${word#*=} ;;
		-o:* | --output:* | --for:* | --fps:* | --color:* | --timeout:* | --long:* | *:-?*) ;;
		*) [[ -z $command ]] && command=$word || arguments+=("$word") ;;
		esac
		previous=$word
	done
	word=${words[-1]}
	[[ $word != *=* ]] || previous=${word%%=*} word=${word#*=}

	case $previous in
	-d | --display) choices=$(_vinkactl_having status) ;;
	panel) choices=$(_vinkactl_having tiles) ;;
	--color) choices='green red yellow' ;;
	-o | --output | --for | --fps | --timeout | --long) choices= ;;
	*)
		choices=$(_vinkactl_choices)
		[[ $word != -* ]] || choices+=' --display --help'
		[[ $word == -* || $command != @(icon|get|set|image) ]] || choices=${choices//--*/}
		;;
	esac
	[[ $previous != @(-o|--output) && $command != image ]] || compopt -o default 2>/dev/null
	mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word" | awk '!seen[$0]++')
	# Bash replaces only what follows the last colon.
	[[ $word != *:* || $COMP_WORDBREAKS != *:* ]] || COMPREPLY=("${COMPREPLY[@]#"${word%:*}:"}")
}

complete -F _vinkactl vinkactl
