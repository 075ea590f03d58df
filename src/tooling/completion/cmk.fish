# Completion for cmk. In ~/.config/fish/config.fish:  cmk completion fish | source

function __cmk_ask
    set -l words (commandline --current-process --cut-at-cursor --tokenize)
    set -l typed (commandline --current-token --cut-at-cursor | string unescape)
    set -g __cmk_answer (command cmk completion fish --suggest -- $words[2..-1] "$typed" 2>/dev/null)
    return 0
end

# fish tries a condition once for each completion, so cmk starts once.
complete -c cmk --erase
complete -c cmk -n __cmk_ask --no-files -a '(string replace --filter --regex "^(whole|part)\t" "" -- $__cmk_answer)'
complete -c cmk -n __cmk_ask -n 'contains files $__cmk_answer' --force-files
