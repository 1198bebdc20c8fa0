package dev.judgecall.magic.meaning;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.RuleInForce;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.text.parser.Lexer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keywords and changed rules that are about other objects: protection, enchant, "can't be blocked by". */
public final class Qualities {
    private Qualities() {}

    /** Returns the holder's keywords of that name whose quality the other has; one with no quality takes any. */
    public static List<HeldAbility> matching(Board board, Entity holder, String keyword, @Nullable Entity other) {
        List<HeldAbility> matching = List.of();
        if (holder instanceof ZoneObject) {
            // These keywords do nothing for a card in a graveyard or in exile (113.6).
            return matching;
        }
        for (HeldAbility held : holder.characteristics().abilities()) {
            if (held.ability() instanceof Ability.Keyword ability
                    && ability.name().equals(keyword)
                    && fits(board, holder, held, other)) {
                matching = matching.isEmpty() ? new ArrayList<>() : matching;
                matching.add(held);
            }
        }
        return matching;
    }

    private static boolean fits(Board board, Entity holder, HeldAbility held, @Nullable Entity other) {
        Subject quality = ((Ability.Keyword) held.ability()).quality();
        if (quality == null) {
            return true;
        }
        Scope scope = scope(board, holder, held);
        // Protection from a player is protection from all that they control (702.16k).
        return scope.describes(quality, other) || (other != null && scope.describes(quality, other.controller()));
    }

    /** "The chosen color" in a granted keyword was chosen for what granted it. */
    private static Scope scope(Board board, Entity holder, HeldAbility held) {
        GameObject source =
                held.grantor() != null ? held.grantor() : holder instanceof GameObject object ? object : null;
        Scope scope = new Scope(board, source, holder.controller(), new Bindings());
        scope.bindings().each = holder;
        return scope;
    }

    /** Returns what the holder's keywords of that name describe, one list for each keyword. */
    public static List<List<Entity>> described(Board board, Entity holder, String keyword) {
        List<List<Entity>> lists = new ArrayList<>();
        for (HeldAbility held : holder.characteristics().abilities()) {
            if (held.ability() instanceof Ability.Keyword ability
                    && ability.name().equals(keyword)
                    && ability.quality() != null) {
                lists.add(scope(board, holder, held).list(ability.quality()));
            }
        }
        return lists;
    }

    /** Returns the text of an enchant ability that the host does not satisfy, or null if it satisfies all (702.5c). */
    public static @Nullable String unmetEnchant(Board board, GameObject aura, Entity host) {
        for (HeldAbility held : aura.characteristics().abilities()) {
            if (held.ability() instanceof Ability.Keyword ability
                    && ability.name().equals("enchant")
                    && ability.quality() != null
                    && !Scope.of(board, aura).includes(ability.quality(), host)) {
                return ability.text();
            }
        }
        return null;
    }

    /** Returns whether the Aura's enchant ability allows the host, and nothing keeps it off (303.4, 702.16c). */
    static boolean couldEnchant(Board board, GameObject aura, Entity host) {
        // A host that is gone is judged as it last was (608.2h).
        Scope scope = Scope.of(board, aura);
        return aura != host
                && aura.has("enchant")
                && aura.characteristics().abilities(Ability.Keyword.class).stream()
                        .allMatch(keyword -> !keyword.name().equals("enchant")
                                || keyword.quality() == null
                                || scope.includes(keyword.quality(), host))
                && matching(board, host, "protection", aura).isEmpty()
                && !ruled(board, host, RuleChange.CANT_BE_ATTACHED, aura);
    }

    /** Returns whether such a changed rule holds for the holder and its filter, if it has one, takes in the other. */
    public static boolean ruled(Board board, Entity holder, RuleChange change, GameObject other) {
        for (RuleInForce rule : holder.characteristics().rules(change)) {
            Filter filter = rule.rule().filter();
            if (filter == null || Scope.of(board, rule).matches(filter, other)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the letters of its colors, some more than once (903.4). */
    public static Stream<String> colorIdentity(Card card) {
        return card.faces().stream()
                .flatMap(face -> Stream.concat(
                        face.colors().stream().map(Color::name),
                        Pattern.compile("\\{[^}]*}")
                                .matcher(String.join(" ", Lexer.lines(face.text())))
                                .results()
                                .flatMap(symbol -> Mana.COLORS.stream().filter(symbol.group()::contains))));
    }
}
