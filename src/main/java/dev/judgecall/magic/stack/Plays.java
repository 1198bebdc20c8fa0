package dev.judgecall.magic.stack;

import dev.judgecall.kernel.Pick;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.choice.PickTargets;
import dev.judgecall.magic.layers.Layers;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.UnreadWatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws up what a player asks to do, and has the rules examine it. Nothing in the game changes here. */
public final class Plays {
    private final Board board;
    private final Layers layers;
    private final UnreadWatch unreadWatch;
    private final Legality legality;
    private final Targeting targeting;
    private final Costs costs;

    public Plays(Session session, Board board, Layers layers, UnreadWatch unreadWatch, Legality legality) {
        this.board = board;
        this.layers = layers;
        this.unreadWatch = unreadWatch;
        this.legality = legality;
        targeting = new Targeting(board, legality, unreadWatch);
        costs = new Costs(session);
    }

    public Play pass(Player player) {
        return new Play(Play.Kind.PASS, player, null);
    }

    /** A card with bestow that is given a target is cast bestowed; a land with a spell on its back, as that spell. */
    public Play cast(Player player, @Nullable GameObject card, boolean targeted, long x) {
        Play play = new Play(Play.Kind.CAST, player, card);
        if (card != null) {
            unreadWatch.arise(UnreadTopic.CASTING, card);
            unreadWatch.arise(UnreadTopic.CASTING, player);
            StackObject spell = new StackObject(card.identity(), player);
            spell.backFace(card.land() && card.identity().card().layout() == Card.Layout.MODAL);
            spell.bestowed(targeted && card.has("bestow"));
            spell.bindings().x = x;
            layers.preview(spell);
            spell.script(Scripts.ofSpell(spell.characteristics()));
            play.entry = spell;
            play.costs = spell.characteristics().abilities(Ability.AdditionalCost.class).stream()
                    .flatMap(extra -> extra.costs().stream())
                    .toList();
        }
        return play;
    }

    public Play activate(Player player, @Nullable GameObject source, int number, long x) {
        Play play = new Play(Play.Kind.ACTIVATE, player, source);
        if (source == null) {
            return play;
        }
        unreadWatch.arise(UnreadTopic.ACTIVATING, source);
        unreadWatch.arise(UnreadTopic.ACTIVATING, player);
        List<Ability.Activated> abilities = Scripts.activated(source);
        if (number >= 1 && number <= abilities.size()) {
            Ability.Activated ability = abilities.get(number - 1);
            StackObject entry = new StackObject(source, player, ability, new Bindings());
            entry.number(number);
            entry.bindings().x = x;
            play.entry = entry;
            play.costs = ability.costs();
            play.conditionHolds = Scope.of(board, entry).holds(ability.onlyIf());
        }
        return play;
    }

    public Play playLand(Player player, @Nullable GameObject card) {
        unreadWatch.arise(UnreadTopic.LAND_PLAY, card);
        unreadWatch.arise(UnreadTopic.LAND_PLAY, player);
        Play play = new Play(Play.Kind.PLAY_LAND, player, card);
        play.backFace = card != null && !card.land() && card.identity().card().layout() == Card.Layout.MODAL;
        return play;
    }

    public Play turnFaceUp(Player player, @Nullable GameObject permanent) {
        unreadWatch.arise(UnreadTopic.TURNING, permanent);
        Play play = new Play(Play.Kind.TURN_FACE_UP, player, permanent);
        if (permanent instanceof Permanent hidden && hidden.faceDown() && !wipesAbilities(hidden)) {
            Permanent shown = new Permanent(hidden.identity(), hidden.controller());
            layers.preview(shown);
            play.faceUp = shown.characteristics().abilities(Ability.Keyword.class);
        }
        return play;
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

    /**
     * Has the rules examine the play, and then goes on; the play then has its targets or its refusal.
     *
     * @param targets the ids of the targets, or null to ask only whether any legal ones exist
     * @param named what those ids stand for
     */
    public void examine(Play play, @Nullable List<String> targets, List<Entity> named, Runnable then) {
        StackObject entry = play.entry;
        GameObject object = play.object();
        if (entry == null || object == null) {
            legality.examine(List.of(play), then);
            return;
        }
        costs.assess(play, object, Scope.of(board, entry));
        targeting.screenAll(entry, named, screened -> {
            PickTargets choice = new PickTargets(entry, screened.legal());
            List<List<Entity>> chosen = targets == null ? null : choice.read(Pick.of(targets));
            if (chosen == null && targets != null && hasUnreadText(entry)) {
                // The text may have targets that were not recognised.
                Scope.of(board, entry).unread(entry.text());
                chosen = List.of(named);
            } else if (chosen == null && targets != null && Targeting.reportUnreadTargets(board, entry)) {
                chosen = choice.readLeading(targets);
            }
            if (chosen != null) {
                entry.bindings().targets = chosen;
            } else if (targets != null || !choice.possible()) {
                play.targetFault = targetFault(entry, Objects.requireNonNullElse(targets, List.of()), screened);
            }
            legality.examine(List.of(play), then);
        });
    }

    private static boolean hasUnreadText(StackObject entry) {
        return entry.script().targets().isEmpty()
                && entry.script().instructions().stream().anyMatch(Instruction.Unread.class::isInstance);
    }

    private static Attempt.Refusal targetFault(StackObject entry, List<String> targets, Targeting.Screened screened) {
        List<String> phrases = entry.script().targets().stream()
                .map(phrase -> "\"" + phrase.text() + "\"")
                .toList();
        String needs = phrases.isEmpty() ? " has no targets" : " needs " + Prose.list(phrases);
        String given = targets.isEmpty() ? ", and none was given" : ", so " + Prose.list(targets) + " won't do";
        return targets.stream()
                .map(screened.refused()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(new Attempt.Refusal("601.2c", entry.label() + needs + given));
    }

    /** Returns all that the player might do with priority, other than passing and making mana. */
    public List<Play> conceivable(Player player) {
        List<Play> plays = new ArrayList<>();
        for (GameObject object : board.objectsIn(null)) {
            if (object.controller() != player || object.zone() == Zone.LIBRARY || object instanceof StackObject) {
                continue;
            }
            if (object instanceof ZoneObject) {
                plays.add(cast(player, object, false, 0));
                plays.add(playLand(player, object));
            } else if (object.faceDown()) {
                plays.add(turnFaceUp(player, object));
            }
            List<Ability.Activated> abilities = Scripts.activated(object);
            for (int i = 0; i < abilities.size(); i++) {
                if (!abilities.get(i).mana()) {
                    plays.add(activate(player, object, i + 1, 0));
                }
            }
        }
        return plays;
    }
}
