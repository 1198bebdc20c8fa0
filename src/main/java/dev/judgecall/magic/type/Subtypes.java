package dev.judgecall.magic.type;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;

/** Which card type a subtype belongs to (205.3). */
public final class Subtypes {
    public static final List<String> BASIC_LAND = List.of("Plains", "Island", "Swamp", "Mountain", "Forest");

    /** The one creature type of two words (205.3m). */
    public static final String TIME_LORD = "Time Lord";

    private static final Map<String, CardType> FAMILIES = new HashMap<>();

    static {
        add(CardType.ARTIFACT, """
            Attraction Blood Bobblehead Book Clue Contraption Equipment Food Fortification Gold Incubator Infinity
            Junk Lander Map Mutagen Powerstone Spacecraft Stone Treasure Vehicle Vibranium""");
        add(CardType.ENCHANTMENT, """
            Aura Background Cartouche Case Class Curse Plan Role Room Rune Saga Shard Shrine""");
        add(CardType.LAND, """
            Cave Desert Forest Gate Island Lair Locus Mine Mountain Plains Planet Power-Plant Sphere Swamp Tower
            Town Urza's""");
        add(CardType.PLANESWALKER, """
            Ajani Aminatou Angrath Arlinn Ashiok Bahamut Basri Bolas Calix Chandra Comet Dack Dakkon Daretti Davriel
            Dellian Dihada Domri Dovin Ellywick Elminster Elspeth Estrid Freyalise Garruk Gideon Grist Guff Huatli
            Jace Jared Jaya Jeska Kaito Karn Kasmina Kaya Kiora Koth Liliana Lolth Lukka Minsc Mordenkainen Nahiri
            Narset Niko Nissa Nixilis Oko Quintorius Ral Rowan Saheeli Samut Sarkhan Serra Sivitri Sorin Szat Tamiyo
            Tasha Teferi Teyo Tezzeret Tibalt Tyvar Ugin Urza Venser Vivien Vraska Vronos Will Windgrace Wrenn
            Xenagos Yanggu Yanling Zariel""");
        add(CardType.INSTANT, """
            Adventure Arcane Lesson Omen Trap""");
        add(CardType.CREATURE, """
            Advisor Aetherborn Alien Ally Angel Antelope Ape Archer Archon Armadillo Army Artificer Assassin
            Assembly-Worker Astartes Atog Aurochs Avatar Azra Badger Balloon Barbarian Bard Basilisk Bat Bear Beast
            Beaver Beeble Beholder Berserker Bird Bison Blinkmoth Boar Bringer Brushwagg Camarid Camel Capybara
            Caribou Carrier Cat Centaur Child Chimera Citizen Cleric Clown Cockatrice Construct Coward Coyote Crab
            Crocodile C'tan Custodes Cyberman Cyclops Dalek Dauthi Demigod Demon Deserter Detective Devil Dinosaur
            Djinn Doctor Dog Dragon Drake Dreadnought Drix Drone Druid Dryad Dwarf Echidna Efreet Egg Elder Eldrazi
            Elemental Elephant Elf Elk Employee Eternal Eye Faerie Ferret Fish Flagbearer Fox Fractal Frog Fungus
            Gamer Gamma Gargoyle Germ Giant Giraffe Gith Glimmer Gnoll Gnome Goat Goblin God Golem Gorgon Graveborn
            Gremlin Griffin Guest Hag Halfling Hamster Harpy Hedgehog Hellion Hero Hippo Hippogriff Homarid
            Homunculus Horror Horse Human Hydra Hyena Illusion Imp Incarnation Inhuman Inkling Inquisitor Insect
            Jackal Jellyfish Juggernaut Kangaroo Kavu Kirin Kithkin Knight Kobold Kor Kraken Kree Llama Lamia
            Lammasu Leech Lemur Leviathan Lhurgoyf Licid Lizard Lobster Manticore Masticore Mercenary Merfolk
            Metathran Minion Minotaur Mite Mole Monger Mongoose Monk Monkey Moogle Moonfolk Mount Mouse Mutant Myr
            Mystic Nautilus Necron Nephilim Nightmare Nightstalker Ninja Noble Noggle Nomad Nymph Octopus Ogre Ooze
            Orb Orc Orgg Otter Ouphe Ox Oyster Pangolin Peasant Pegasus Pentavite Performer Pest Phelddagrif Phoenix
            Phyrexian Pilot Pincher Pirate Plant Platypus Porcupine Possum Praetor Primarch Prism Processor Qu
            Rabbit Raccoon Ranger Rat Rebel Reflection Rhino Rigger Robot Rogue Sable Salamander Samurai Sand
            Saproling Satyr Scarecrow Scientist Scion Scorpion Scout Sculpture Seal Serf Serpent Servo Shade Shaman
            Shapeshifter Shark Sheep Shi'ar Siren Skeleton Skrull Skunk Slith Sliver Sloth Slug Snail Snake Soldier
            Soltari Sorcerer Spawn Specter Spellshaper Sphinx Spider Spike Spirit Splinter Sponge Spy Squid Squirrel
            Starfish Surrakar Survivor Symbiote Synth Tentacle Tetravite Thalakos Thopter Thrull Tiefling Toy
            Treefolk Trilobite Triskelavite Troll Turtle Tyranid Unicorn Utrom Vampire Varmint Vedalken Villain
            Volver Wall Walrus Warlock Warrior Weasel Weird Werewolf Whale Wizard Wolf Wolverine Wombat Worm Wraith
            Wurm Yeti Zombie Zubera""");
        add(CardType.DUNGEON, "Undercity");
        add(CardType.BATTLE, "Siege");
        FAMILIES.put(TIME_LORD, CardType.CREATURE);
    }

    private Subtypes() {}

    private static void add(CardType family, String names) {
        for (StringTokenizer words = new StringTokenizer(names); words.hasMoreTokens(); ) {
            FAMILIES.put(words.nextToken(), family);
        }
    }

    /**
     * Returns the card type of a subtype; {@code INSTANT} stands for sorceries too. One that no list knows is a creature
     * type, since each set adds some.
     */
    public static CardType family(String subtype) {
        return FAMILIES.getOrDefault(subtype, CardType.CREATURE);
    }

    /** Returns whether the rules list this subtype. Planar types, which no text refers to, are left out. */
    public static boolean known(String subtype) {
        return FAMILIES.containsKey(subtype);
    }

    public static List<String> nonbasicLand() {
        return FAMILIES.keySet().stream()
                .filter(subtype -> family(subtype) == CardType.LAND && !BASIC_LAND.contains(subtype))
                .sorted()
                .toList();
    }

    /** Returns the subtypes of one card type that the rules list, in alphabetical order. */
    public static List<String> of(CardType type) {
        return FAMILIES.keySet().stream()
                .filter(subtype -> family(subtype) == type)
                .sorted()
                .toList();
    }
}
