package dev.platen.cli.options;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Writes the scripts with which shells complete options and their values. */
public final class Completions {
  private final Collection<String> formats;

  public Completions(Collection<String> formats) {
    this.formats = formats;
  }

  public String script(String shell) {
    return switch (shell) {
      case "bash" -> bash();
      case "zsh" -> zsh();
      default -> fish();
    };
  }

  private String bash() {
    StringBuilder cases = new StringBuilder();
    List<String> words = new ArrayList<>();
    for (Option option : Option.values()) {
      words.add(option.toString());
      if (option.takesValue() && !option.takesFile()) {
        String names = (option.hasLetter() ? "-" + option.letter + "|" : "") + option;
        cases.append("    " + names + ") words=" + quoted(values(option)) + " ;;\n");
      }
    }
    return """
        _platen() {
          local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD-1]} words=
          [[ $option == = ]] && option=${COMP_WORDS[COMP_CWORD-2]}
          [[ $word == = ]] && word=
          case $option in
        %s    *) [[ $word == -* ]] && words=%s ;;
          esac
          COMPREPLY=($(compgen -W "$words" -- "$word"))
        }
        complete -o default -F _platen platen
        """
        .formatted(cases, quoted(String.join(" ", words)));
  }

  private String zsh() {
    StringBuilder script =
        new StringBuilder("#compdef platen\n_platen() {\n  _arguments -s -S \\\n");
    for (Option option : Option.values()) {
      String action = option.takesFile() ? "_files" : "(" + values(option) + ")";
      String rest = "[" + option.summary + "]";
      rest += option.takesValue() ? ":" + option.placeholder + ":" + action : "";
      script.append("    " + quoted("*" + option + (option.takesValue() ? "=" : "") + rest));
      if (option.hasLetter()) {
        script.append(" " + quoted("-" + option.letter + (option.takesValue() ? "+" : "") + rest));
      }
      script.append(" \\\n");
    }
    return script.append("    '*:file:_files'\n}\ncompdef _platen platen\n").toString();
  }

  private String fish() {
    StringBuilder script = new StringBuilder();
    for (Option option : Option.values()) {
      script.append("complete -c platen -l " + option.word);
      script.append(option.hasLetter() ? " -s " + option.letter : "");
      if (option.takesValue()) {
        script.append(option.takesFile() ? " -r" : " -x -a " + quoted(values(option)));
      }
      script.append(" -d " + quoted(option.summary) + "\n");
    }
    return script.toString();
  }

  private String values(Option option) {
    return option == Option.HEADERS
        ? "firstrow keys none"
        : String.join(" ", option == Option.FORMAT ? formats : option.choices());
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
