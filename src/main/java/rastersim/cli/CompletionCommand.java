package rastersim.cli;

import java.util.Iterator;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import rastersim.config.Settings;

@Command(
        name = "completion",
        description = "Print a script that completes commands, flags and setting names in bash and zsh.",
        footer = {"  source <(rastersim completion)     in ~/.bashrc or ~/.zshrc"})
final class CompletionCommand extends Subcommand {
    /** Picocli's script would offer no file after {@code -c}, and put a space between a key and its value. */
    private static final String ADJUSTMENTS = """

            function _complete_rastersim_adjusted() {
              _complete_rastersim "$@"
              local result=$? word words=()
              if [[ -z "${COMPREPLY[*]}" ]]; then
                COMPREPLY=()
                compopt -o default 2>/dev/null
              elif [[ -n "${ZSH_VERSION-}" ]]; then
                for word in "${COMPREPLY[@]}"; do
                  if [[ "$word" == *= || -e "$word" ]]; then words+=("$word"); else words+=("$word "); fi
                done
                COMPREPLY=("${words[@]}")
              elif [[ "${COMPREPLY[*]}" == *= ]]; then
                compopt -o nospace 2>/dev/null
              fi
              return $result
            }
            # zsh has no compopt, so there the words bring their own space.
            complete -F _complete_rastersim_adjusted -o default ${ZSH_VERSION:+-o} ${ZSH_VERSION:+nospace} rastersim
            """;

    /** What can follow {@code --set} and {@code --vary}. */
    static final class SettingKeys implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Settings.all().stream().map(setting -> setting.key() + "=").iterator();
        }
    }

    @Override
    public Integer call() {
        print(AutoComplete.bash("rastersim", Main.commandLine()) + ADJUSTMENTS);
        return 0;
    }
}
