# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Bash completion for vinkactl

_vinkactl() {
	local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
	local command='' choices='--display --help' panels='' display i

	# Bash makes three words of --display=NAME.
	if [[ $word == = ]]; then
		word=
	elif [[ $previous == = ]]; then
		previous=${COMP_WORDS[COMP_CWORD - 2]}
	fi

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i - 1]} in
		-d | --display | -o | --output | =) ;;
		*) [[ ${COMP_WORDS[i]} == -* ]] || command=${command:-${COMP_WORDS[i]}} ;;
		esac
	done

	for display in /sys/class/vinka/*; do
		[[ ! -e $display/tiles ]] || panels+=" ${display##*/}"
	done

	case $previous:$command in
	-o:* | --output:*)
		compopt -o default 2>/dev/null
		choices=
		;;
	-d:* | --display:*)
		choices=
		for display in /sys/class/vinka/*; do
			[[ ! -d $display ]] || choices+=" ${display##*/}"
		done
		;;
	panel:attach | panel:overlay | panel:wire) choices=$panels ;;
	*:)
		choices+=' --version list show brightness clock watch keys test wire doctor'
		choices+=' buses boards attach detach overlay'
		;;
	attach:* | boards:* | overlay:* | --save:attach)
		choices+=" $(vinkactl boards 2>/dev/null | awk 'NR > 1 { print $1 }')"
		;;&
	*:attach) choices+=' --save --saved' ;;
	*:detach) choices+=" --forget $panels $(ls /sys/kernel/config/vinka 2>/dev/null)" ;;
	*:list) choices+=' --json' ;;
	*:watch) choices+=' --once' ;;
	*:wire) choices+=' --output --save' ;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -F _vinkactl vinkactl
