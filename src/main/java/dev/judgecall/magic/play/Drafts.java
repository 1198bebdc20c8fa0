package dev.judgecall.magic.play;

import dev.judgecall.input.Names;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.card.SplitCards;
import dev.judgecall.magic.layers.Layers;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.ActivatedList;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HowCast;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.Printed;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.trigger.UnreadWatch;
import dev.judgecall.magic.type.CardType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws up what a player asks to do. Nothing in the game changes here. */
public final class Drafts {
    private final Board board;
    private final Layers layers;
    private final UnreadWatch unreadWatch;

    public Drafts(Board board, Layers layers, UnreadWatch unreadWatch) {
        this.board = board;
        this.layers = layers;
        this.unreadWatch = unreadWatch;
    }

    public Play pass(Player player) {
        return new Play(Play.Kind.PASS, player, null, Announcement.plain(null, List.of(), 0));
    }

    public Play cast(Player player, @Nullable GameObject card, Announcement announcement) {
        return cast(player, card, announcement, null);
    }

    Play cast(
            Player player,
            @Nullable GameObject card,
            Announcement announcement,
            Instruction.@Nullable Cast instruction) {
        Play play = new Play(Play.Kind.CAST, player, card, announcement);
        play.instruction = instruction;
        if (card == null) {
            return play;
        }
        unreadWatch.arise(UnreadTopic.CASTING, card);
        unreadWatch.arise(UnreadTopic.CASTING, player);
        ariseForMana(card);
        List<String> with =
                new ArrayList<>(announcement.with().stream().map(Ways::normal).toList());
        // A card with bestow that is given a target is cast bestowed.
        if (with.isEmpty()
                && card.has("bestow")
                && announcement.targets() != null
                && !announcement.targets().isEmpty()) {
            with.add("bestow");
        }
        boolean turned = with.stream().anyMatch(Ways::turns);
        StackObject spell =
                spell(play, card, with, instruction != null && instruction.way().equals("transformed"));
        play.entry = spell;
        play.played = spell;
        play.available = Ways.available(card, spell, turned);
        if (!with.isEmpty()) {
            Ways.resolve(play, with, Scope.of(board, spell));
            List<String> names = new ArrayList<>();
            play.ways.forEach(way -> names.addAll(Collections.nCopies((int) way.times(), way.name())));
            spell.howCast(new HowCast(spell.castFrom(), spell.howCast().half(), names, Map.of()));
            layers.preview(spell);
        }
        if (spell.backFace() || spell.howCast().half() != null) {
            unreadWatch.arise(UnreadTopic.CASTING, spell);
        }
        return play;
    }

    private void ariseForMana(GameObject object) {
        if (board.settings().tracksMana()) {
            unreadWatch.arise(UnreadTopic.MANA, object);
        }
    }

    /** A land with a spell on its back is cast as that spell, and a prepared permanent as a copy of its spell (722.3c). */
    private StackObject spell(Play play, GameObject card, List<String> with, boolean transformed) {
        Card printed = card.identity().card();
        String named = play.announcement.face();
        Face other = named == null ? null : printed.otherFace(named);
        boolean prepared = printed.layout() == Card.Layout.PREPARE && card instanceof Permanent;
        StackObject spell = new StackObject(prepared ? copyOf(card, play.player()) : card.identity(), play.player());
        boolean turnedOver = transformed || with.stream().anyMatch(Ways.TRANSFORMED::contains);
        boolean secondFace = printed.layout() == Card.Layout.MODAL || printed.layout() == Card.Layout.ADVENTURE;
        boolean land = printed.front().type().types().contains(CardType.LAND);
        spell.backFace(printed.back() != null
                && (prepared || turnedOver || (secondFace && (named == null ? land : other != null))));
        spell.faceDown(with.stream().anyMatch(Ways.FACE_DOWN::contains));
        spell.bestowed(with.contains("bestow"));
        spell.bindings().x = play.announcement.x();
        String half = printed.halves() == null || with.contains("fuse")
                ? null
                : (other == null ? printed.halves().left() : other).name();
        spell.howCast(new HowCast(prepared ? Zone.EXILE : card.zone(), half, with, Map.of()));
        play.faceFound =
                named == null || (other == null ? names(named, printed) : spell.backFace() || printed.halves() != null);
        layers.preview(spell);
        return spell;
    }

    private static boolean names(String name, Card card) {
        return Names.key(name).equals(Names.key(card.front().name()))
                || Names.key(name).equals("front");
    }

    /** The clock stands still until a play is made, so it gives no id. */
    private Identity copyOf(GameObject original, Player owner) {
        String id = original.id() + "-copy";
        for (int number = 2; board.idTaken(id); number++) {
            id = original.id() + "-copy-" + number;
        }
        return new Identity(
                id,
                original.identity().card(),
                Printed.of(original.identity().stated()).copy(true).build(),
                owner);
    }

    public Play activate(Player player, @Nullable GameObject source, int number, Announcement announcement) {
        Play play = new Play(Play.Kind.ACTIVATE, player, source, announcement);
        if (source == null) {
            return play;
        }
        unreadWatch.arise(UnreadTopic.ACTIVATING, source);
        unreadWatch.arise(UnreadTopic.ACTIVATING, player);
        ariseForMana(source);
        List<Ability.Activated> abilities = ActivatedList.of(source);
        if (number >= 1 && number <= abilities.size()) {
            Ability.Activated named = abilities.get(number - 1);
            // One keyword can stand for an ability in each of two zones.
            Ability.Activated ability = abilities.stream()
                    .filter(other -> !source.worksIn(named.zones())
                            && other.text().equals(named.text())
                            && source.worksIn(other.zones()))
                    .findFirst()
                    .orElse(named);
            StackObject entry = new StackObject(source, player, ability, new Bindings());
            entry.number(ability.equals(named) ? number : abilities.indexOf(ability) + 1);
            entry.bindings().x = announcement.x();
            play.entry = entry;
            play.played = source;
            play.testBars(board);
            play.conditionHolds = Scope.of(board, entry).holds(ability.onlyIf());
        }
        return play;
    }

    public Play playLand(Player player, @Nullable GameObject card, @Nullable String face) {
        unreadWatch.arise(UnreadTopic.LAND_PLAY, card);
        unreadWatch.arise(UnreadTopic.LAND_PLAY, player);
        Play play = new Play(Play.Kind.PLAY_LAND, player, card, Announcement.plain(face, List.of(), 0));
        if (card == null) {
            return play;
        }
        Card printed = card.identity().card();
        boolean back = printed.layout() == Card.Layout.MODAL
                && (face == null
                        ? !printed.front().type().types().contains(CardType.LAND)
                        : printed.otherFace(face) != null);
        play.faceFound = face == null || back || names(face, printed);
        play.played = card;
        if (back || card.faceDown()) {
            play.played = new ZoneObject(card.identity(), card.zone());
            play.played.backFace(back);
            layers.preview(play.played);
        }
        return play;
    }

    /** With no cost named, it is the card's own keyword if it has one, and else that of being manifested (701.40c). */
    public Play turnFaceUp(Player player, @Nullable GameObject permanent, Announcement announcement) {
        unreadWatch.arise(UnreadTopic.TURNING, permanent);
        Play play = new Play(Play.Kind.TURN_FACE_UP, player, permanent, announcement);
        if (!(permanent instanceof Permanent hidden) || !hidden.faceDown()) {
            return play;
        }
        Permanent shown = new Permanent(hidden.identity(), hidden.controller());
        layers.preview(shown);
        play.played = shown;
        String named = announcement.with().isEmpty()
                ? null
                : Ways.normal(announcement.with().get(0));
        Predicate<String> wanted = name -> Ways.FACE_DOWN.contains(name) && (named == null || name.endsWith(named));
        play.specialPrinted = special(hidden.shownFace().abilities(), wanted) != null;
        play.specialWay =
                wipesAbilities(hidden) ? null : special(shown.characteristics().abilities(Ability.class), wanted);
        Face card = hidden.shownFace();
        if (play.specialWay == null
                && (named == null || named.equals("manifest") || named.equals("cloak"))
                && (hidden.designated("manifested") || hidden.designated("cloaked"))
                && card.type().types().contains(CardType.CREATURE)) {
            play.specialPrinted = true;
            play.specialWay = byRule("manifest", Cost.Simple.OWN_MANA_COST);
        }
        return play;
    }

    private static Ability.@Nullable Way special(List<Ability> abilities, Predicate<String> name) {
        for (Ability ability : abilities) {
            if (ability instanceof Ability.Way way
                    && way.kind() == Ability.WayKind.SPECIAL_ACTION
                    && name.test(way.name())) {
                return way;
            }
        }
        return null;
    }

    private static Ability.Way byRule(String name, Cost cost) {
        return new Ability.Way(
                name, Ability.WayKind.SPECIAL_ACTION, List.of(cost), Condition.Fact.ALWAYS, null, false, name);
    }

    /** Returns whether an effect on this very permanent, which a preview would not feel, removes all its abilities. */
    private boolean wipesAbilities(Permanent permanent) {
        Stream<List<Modification>> lasting = board.lasting().stream()
                .filter(effect -> effect.objects().contains(permanent))
                .map(effect ->
                        effect.body() instanceof LastingEffect.Changes changes ? changes.modifications() : List.of());
        Stream<List<Modification>> attached = permanent.attachments().stream()
                .filter(Permanent::present)
                .flatMap(aura -> aura.characteristics().abilities(Ability.Static.class).stream()
                        .filter(effect -> effect.subject() == Subject.Ref.ATTACHED
                                && Scope.of(board, aura).about(permanent).holds(effect.condition())))
                .map(Ability.Static::modifications);
        return Stream.concat(lasting, attached)
                .anyMatch(changes -> changes.contains(Modification.Simple.LOSE_ALL_ABILITIES));
    }

    /** Takes, as {@code kind}, suspend, foretell, plot or unlock. */
    public Play special(Player player, @Nullable GameObject object, Play.Kind kind, Announcement announcement) {
        Play play = new Play(kind, player, object, announcement);
        if (object == null) {
            return play;
        }
        if (kind == Play.Kind.UNLOCK) {
            unreadWatch.arise(UnreadTopic.ACTIVATING, object);
            if (!object.copies().isEmpty() && object.characteristics().is("Room")) {
                Scope.of(board, object).unread("the doors of a copy of a Room");
            }
            Face door = lockedDoor(object, announcement.face());
            play.specialWay = door == null ? null : byRule(door.name(), new Cost.Mana(door.cost()));
        } else {
            unreadWatch.arise(UnreadTopic.CASTING, object);
            if (kind == Play.Kind.FORETELL && !player.sideOf(board.turn().active())) {
                // Text about what it costs may also say when it can be done.
                unreadWatch.arise(UnreadTopic.MANA, object);
            }
            play.specialWay = special(object.characteristics().abilities(Ability.class), Lexicon.lower(kind)::equals);
            play.played = new StackObject(object.identity(), player);
            layers.preview(play.played);
        }
        return play;
    }

    private static @Nullable Face lockedDoor(GameObject room, @Nullable String name) {
        Card card = room.identity().card();
        if (card.halves() == null || !(room instanceof Permanent) || room.faceDown()) {
            return null;
        }
        return card.faces().stream()
                .filter(door -> !room.designated(SplitCards.unlocked(card, door.name())))
                .filter(door -> name == null || door.equals(card.otherFace(name)))
                .findFirst()
                .orElse(null);
    }
}
