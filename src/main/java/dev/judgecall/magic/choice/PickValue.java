package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Pick;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Chance;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.TypeLines;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Name a color, a type, a card, a player, a number or a word. */
public final class PickValue extends Prompted<String> {
    private final List<String> options;
    private final List<String> usual;

    private final List<String> barred;

    private PickValue(Prompt prompt, List<String> options, List<String> usual, List<String> barred) {
        super(prompt);
        this.options = options;
        this.usual = usual.stream().filter(value -> !barred.contains(value)).toList();
        this.barred = barred;
    }

    /** Has the value chosen, and returns it as an object's {@code chosen} holds it; null if there is none to choose. */
    public static @Nullable String choose(Session session, CardStep.Name name, GameObject source, Scope scope) {
        List<Player> choosers = scope.live(name.player(), Player.class);
        boolean players = name.what().equals("player");
        List<String> options = players ? Prose.ids(scope.live(name.bound())) : name.options();
        if (choosers.isEmpty() || (players && options.isEmpty())) {
            return null;
        }
        Player player = choosers.get(0);
        String text = "Which " + name.what() + " does " + player.id() + " choose for " + source.label() + "?";
        Prompt prompt = Prompt.about(name.what(), source, player, text);
        if (name.what().equals("number") && options.isEmpty()) {
            return session.ask(new PickNumber(prompt)).toString();
        }
        List<String> barred = scope.live(name.bound(), GameObject.class).stream()
                .map(GameObject::name)
                .toList();
        PickValue ask = new PickValue(prompt, options, usual(name.what(), options, scope.board()), barred);
        if (!name.atRandom() || options.size() == 1) {
            return session.ask(ask);
        }
        String given = session.askOnlyIfAnswered(ask);
        return given != null
                ? given
                : options.get(Chance.outcome(scope.board(), source, options.size(), "608.2d", name.what()));
    }

    /** Of the many types and names, those in the game come first. */
    private static List<String> usual(String what, List<String> options, Board board) {
        if (what.equals("name")) {
            Stream<String> seen = board.objectsIn(null).stream()
                    .filter(object -> !object.token() && !object.name().isEmpty())
                    .flatMap(object -> Stream.of(object.name().split(" // ", -1)))
                    .sorted();
            return Stream.concat(seen, Stream.of("another name", "yet another name"))
                    .distinct()
                    .toList();
        }
        if (!what.equals("type")) {
            return options;
        }
        Set<String> seen = board.objectsIn(null).stream()
                .flatMap(object -> object.characteristics().type().subtypes().stream())
                .collect(Collectors.toSet());
        return options.stream()
                .sorted(Comparator.comparing(type -> !seen.contains(type)))
                .toList();
    }

    @Override
    public List<String> options() {
        return usual;
    }

    @Override
    public Stream<Pick> answers() {
        return usual.stream().map(value -> Pick.of(List.of(value)));
    }

    @Override
    public @Nullable String read(Pick pick) {
        if (pick.items().size() != 1 || pick.items().get(0).isBlank()) {
            return null;
        }
        String typed = pick.items().get(0).strip();
        if (options.isEmpty()) {
            return barred.stream().anyMatch(typed::equalsIgnoreCase) ? null : typed;
        }
        // Each set adds creature types, so one that no list knows is taken for one.
        String type = TypeLines.capitalised(typed);
        boolean newType = options.contains(Subtypes.TIME_LORD) && !Subtypes.known(type) && type.matches("[A-Za-z'-]+");
        return options.stream()
                .filter(option -> option.equalsIgnoreCase(typed)
                        || (kind().equals("color") && colorWord(option).equalsIgnoreCase(typed)))
                .findFirst()
                .orElse(newType ? type : null);
    }

    /** Returns the word for a color's letter. */
    public static String colorWord(String letter) {
        int place = "WUBRG".indexOf(letter);
        return place < 0
                ? letter
                : List.of("white", "blue", "black", "red", "green").get(place);
    }
}
