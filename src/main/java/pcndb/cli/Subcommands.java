package pcndb.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING;

import java.util.List;
import java.util.Optional;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Builds as much of the tree of commands as the arguments need. Picocli takes longer over the whole
 * tree than a small command runs.
 */
final class Subcommands {
  private Subcommands() {}

  /** The commands that serve one task, and stand together in the help. */
  record Group(String task, List<Class<?>> commands) {
    static Group of(String task, Class<?>... commands) {
      return new Group(task, List.of(commands));
    }
  }

  static void add(CommandLine parent, List<Group> groups, List<String> args) {
    addNeeded(parent, groups.stream().flatMap(group -> group.commands().stream()).toList(), args);
    parent.getHelpSectionMap().remove(SECTION_KEY_COMMAND_LIST_HEADING);
    parent.getHelpSectionMap().put(SECTION_KEY_COMMAND_LIST, new Listing(groups));
  }

  private static void addNeeded(CommandLine parent, List<Class<?>> commands, List<String> args) {
    if (args.isEmpty()
        || List.of(List.of("--help"), List.of("-h"), List.of("help")).contains(args)) {
      parent.addSubcommand(HelpCommand.class);
      return;
    }
    // Picocli's own commands speak of all the others, and so does the advice on a wrong name.
    Optional<Class<?>> named =
        named(commands, args.get(0)).filter(command -> !command.getName().startsWith("picocli."));
    if (named.isEmpty()) {
      commands.forEach(parent::addSubcommand);
      return;
    }
    List<Class<?>> members = List.of(named.get().getAnnotation(Command.class).subcommands());
    Optional<Class<?>> member = args.size() > 1 ? named(members, args.get(1)) : Optional.empty();
    if (member.isPresent()) {
      // A family has no options of its own, so its name is all that is needed of it.
      CommandLine family = new CommandLine(CommandSpec.create().name(args.get(0)));
      parent.addSubcommand(family);
      family.addSubcommand(member.get());
    } else {
      parent.addSubcommand(named.get());
    }
  }

  private static Optional<Class<?>> named(List<Class<?>> commands, String name) {
    return commands.stream().filter(command -> nameOf(command).equals(name)).findFirst();
  }

  private static String nameOf(Class<?> command) {
    return command.getAnnotation(Command.class).name();
  }

  /** The list of commands in the help, straight from their annotations. */
  private record Listing(List<Group> groups) implements IHelpSectionRenderer {
    private static final int NAME_COLUMN = "generate-completion  ".length();

    @Override
    public String render(Help help) {
      if (help.commandSpec().parent() != null) {
        return help.commandListHeading() + help.commandList();
      }
      StringBuilder list = new StringBuilder();
      for (Group group : groups) {
        list.append("%n%s:%n".formatted(group.task()));
        for (Class<?> command : group.commands()) {
          String name = nameOf(command);
          list.append("  ").append(help.colorScheme().commandText(name));
          list.append(" ".repeat(NAME_COLUMN - name.length()));
          list.append(summary(command)).append(System.lineSeparator());
        }
      }
      return list.toString();
    }

    private static String summary(Class<?> command) {
      if (command == AutoComplete.GenerateCompletion.class) {
        return "Generate bash/zsh completion script for pcn."; // Its own text has a variable.
      }
      Command said = command.getAnnotation(Command.class);
      String[] lines = said.header().length > 0 ? said.header() : said.description();
      return lines.length > 0 ? lines[0] : summary(command.getSuperclass());
    }
  }
}
