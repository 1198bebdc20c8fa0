package dev.judgecall.magic.object;

import dev.judgecall.input.Names;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.card.AlteredFaces;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Supertype;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An object during one stay in one zone. When it leaves, it stays as it last was and a successor takes over. */
public abstract class GameObject extends Entity {
    /** Begins the mark that says which of its controller's spells of the turn it is, or was before it became a permanent. */
    public static final String CAST_AS = "cast as spell ";

    private static final int MOST_MARKS = 200;

    private final Identity identity;
    private final @Nullable Zone zone;
    private final Player defaultController;
    private final boolean unknown;
    private Player controller;
    private long timestamp;
    private boolean faceDown;
    private boolean backFace;
    private boolean bestowed;
    private HowCast howCast = HowCast.NOT;
    private @Nullable Face castFace;
    private Map<String, String> chosen = Map.of();
    private Map<String, Long> counterTimestamps = Map.of();
    private Set<String> usedThisTurn = Set.of();
    private Set<String> marks = Set.of();

    private List<CopyEffect> copies = List.of();
    private @Nullable String label;
    private boolean gone;
    private @Nullable GameObject successor;

    GameObject(Identity identity, @Nullable Zone zone, Player controller) {
        this.identity = identity;
        this.zone = zone;
        this.defaultController = controller;
        this.controller = controller;
        unknown = identity.stated().unknown() > 0;
    }

    public final Identity identity() {
        return identity;
    }

    @Override
    public final String id() {
        return identity.id();
    }

    /** Returns the name, with the id unless the id only repeats it. */
    @Override
    public String label() {
        if (label == null) {
            label = describe();
        }
        return label;
    }

    private String describe() {
        String name = faceDown ? "a face-down " + (zone == Zone.BATTLEFIELD ? "permanent" : "card") : printedName();
        return name.isEmpty() ? id() : Names.slug(name).equals(id()) ? name : name + " (" + id() + ")";
    }

    /** Returns the name on the face that is up, or that would be if it were not face down. */
    public final String printedName() {
        return shownFace().name();
    }

    public final Face shownFace() {
        if (!copies.isEmpty()) {
            return copies.get(copies.size() - 1).face();
        }
        if (castFace != null && !backFace) {
            return castFace;
        }
        Face back = identity.card().back();
        return backFace && back != null ? back : identity.card().front();
    }

    public final String name() {
        return characteristics().face().name();
    }

    @Override
    public long order() {
        return timestamp;
    }

    /** Returns the zone, or null for a token that is about to be created. */
    public final @Nullable Zone zone() {
        return zone;
    }

    /** Returns whether an ability that works in those zones works here. Emblems, schemes and planes work as permanents do. */
    public final boolean worksIn(Set<Zone> zones) {
        return zone != null
                && (zones.contains(zone)
                        || (zone == Zone.COMMAND
                                && zones.contains(Zone.BATTLEFIELD)
                                && !permanentType()
                                && !instant()
                                && !is(CardType.SORCERY)));
    }

    public final Player owner() {
        return identity.owner();
    }

    /** The house rules' {@code owner}. Under the same name, Drools would mix up the two return types. */
    public final dev.judgecall.magic.house.Player ownedBy() {
        return owner();
    }

    /** Returns the controller before any effects (110.2). */
    public final Player defaultController() {
        return defaultController;
    }

    @Override
    public final Player controller() {
        return controller;
    }

    public final void controller(Player player) {
        controller = player;
    }

    /** Returns whether its controller has left the game, with all that they owned. */
    public final boolean orphaned() {
        return controller.cleared();
    }

    public final boolean token() {
        return identity.stated().token();
    }

    public final boolean copy() {
        return identity.stated().copy();
    }

    public final boolean commander() {
        return identity.stated().commander();
    }

    /** Returns whether this stands for cards that the position does not name. */
    public final boolean unknown() {
        return unknown;
    }

    public final boolean is(CardType type) {
        return characteristics().is(type);
    }

    /** Returns whether it has the supertype, card type or subtype. */
    public final boolean hasType(String word) {
        Characteristics current = characteristics();
        return current.is(word)
                || Stream.concat(current.type().supertypes().stream(), current.type().types().stream())
                        .anyMatch(type -> type.name().equalsIgnoreCase(word));
    }

    public final boolean creature() {
        return is(CardType.CREATURE);
    }

    public final boolean land() {
        return is(CardType.LAND);
    }

    public final boolean instant() {
        return is(CardType.INSTANT);
    }

    public final boolean legendary() {
        return characteristics().is(Supertype.LEGENDARY);
    }

    public final boolean aura() {
        return characteristics().is("Aura");
    }

    public final boolean permanentType() {
        for (CardType type : characteristics().type().types()) {
            if (type.permanent()) {
                return true;
            }
        }
        return false;
    }

    public final long power() {
        return characteristics().power();
    }

    public final long toughness() {
        return characteristics().toughness();
    }

    /** Returns the mana value; a transformed card keeps that of its front face, and a copy of a back face has none (202.3b). */
    public long manaValue() {
        Card.Layout layout = identity.card().layout();
        boolean keepsFront = backFace
                && copies.isEmpty()
                && !faceDown
                && (layout == Card.Layout.TRANSFORMING || layout == Card.Layout.FLIP);
        if (keepsFront && layout == Card.Layout.TRANSFORMING && (token() || copy())) {
            return 0;
        }
        return (keepsFront ? identity.card().front() : characteristics().face()).manaValue();
    }

    public final long timestamp() {
        return timestamp;
    }

    public final void timestamp(long time) {
        timestamp = time;
    }

    public final boolean faceDown() {
        return faceDown;
    }

    public final void faceDown(boolean down) {
        faceDown = down;
        label = null;
    }

    public final boolean backFace() {
        return backFace;
    }

    public final void backFace(boolean up) {
        backFace = up;
        label = null;
    }

    public final boolean bestowed() {
        return bestowed;
    }

    public final void bestowed(boolean is) {
        bestowed = is;
    }

    public final HowCast howCast() {
        return howCast;
    }

    public final void howCast(HowCast how) {
        howCast = how;
        label = null;
        Card card = identity.card();
        boolean spell = zone == Zone.STACK;
        Face half = spell && how.half() != null && card.halves() != null ? card.otherFace(how.half()) : null;
        if (spell && card.halves() != null && how.with().contains("fuse")) {
            half = card.halves().both();
        }
        castFace = how.with().isEmpty() ? half : AlteredFaces.of(half == null ? card.front() : half, how.with(), spell);
    }

    public final boolean castWith(String way) {
        return howCast.timesPaid(way) > 0;
    }

    public final @Nullable Zone castFrom() {
        return howCast.from();
    }

    public final Map<String, String> chosen() {
        return chosen;
    }

    public final void chosen(Map<String, String> choices) {
        chosen = choices;
    }

    /** Returns when counters of each kind were last put on this, where that is later than its timestamp (613.7c). */
    public final Map<String, Long> counterTimestamps() {
        return counterTimestamps;
    }

    public final void stampCounters(String kind, long time) {
        counterTimestamps = new TreeMap<>(counterTimestamps);
        counterTimestamps.put(kind, time);
    }

    public final Set<String> usedThisTurn() {
        return usedThisTurn;
    }

    public final boolean used(String ability) {
        return usedThisTurn.contains(ability);
    }

    public final void use(String ability) {
        usedThisTurn = new TreeSet<>(usedThisTurn);
        usedThisTurn.add(ability);
    }

    /** Returns how often the ability with that text has resolved this turn. */
    public final long resolutions(String ability) {
        return usedThisTurn.stream()
                .filter(use -> use.endsWith(" resolved: " + ability))
                .count();
    }

    public final void noteResolution(String ability) {
        use((resolutions(ability) + 1) + " resolved: " + ability);
    }

    public final void forgetUses() {
        usedThisTurn = Set.of();
        marks = Set.of();

        if (designated("saddled")) {
            designate("saddled", false);
        }
    }

    /** Returns what it did or underwent this turn. */
    public final Set<String> marks() {
        return marks;
    }

    public final void mark(String mark) {

        if (marks.isEmpty()) {
            marks = Set.of(mark);
        } else if (!marks.contains(mark) && marks.size() < MOST_MARKS) {
            marks = new TreeSet<>(marks);
            marks.add(mark);
        }
    }

    /** Returns how often it got a mark that is counted. From the second time on, the mark comes with that number too. */
    public final long timesMarked(String mark) {
        for (String other : marks) {
            if (other.startsWith(mark) && other.substring(mark.length()).matches(" [0-9]{1,15} times")) {
                return Long.parseLong(other.substring(mark.length() + 1, other.lastIndexOf(' ')));
            }
        }
        return marks.contains(mark) ? 1 : 0;
    }

    public final void markAgain(String mark) {
        long before = timesMarked(mark);
        unmark(mark + " " + before + " times");
        mark(before == 0 ? mark : mark + " " + (before + 1) + " times");
    }

    /** Returns whether it had the mark. */
    public final boolean unmark(String mark) {
        if (!marks.contains(mark)) {
            return false;
        }
        marks = new TreeSet<>(marks);
        return marks.remove(mark);
    }

    /** Returns its copy effects, of which the last decides (613.2a). */
    public final List<CopyEffect> copies() {
        return copies;
    }

    public final void copies(List<CopyEffect> effects) {
        copies = effects;
        label = null;
    }

    /** Returns the values that a copy of it gets (707.2). */
    public final Face copiableFace() {
        if (identity.card().layout() == Card.Layout.FLIP && !faceDown && copies.isEmpty()) {
            // Being flipped is status, which is not copied (110.5).
            return identity.card().front();
        }
        return faceDown || identity.card().halves() != null ? characteristics().copiable() : shownFace();
    }

    @Override
    public final boolean gone() {
        return gone;
    }

    /** Returns the object that this became in its next zone. */
    public final @Nullable GameObject successor() {
        return successor;
    }

    public final void becomes(@Nullable GameObject next) {
        gone = true;
        successor = next;
        if (zone == Zone.STACK && next != null && next.zone == Zone.BATTLEFIELD) {
            marks.stream().filter(mark -> mark.startsWith(CAST_AS)).forEach(next::mark);
        }
    }
}
