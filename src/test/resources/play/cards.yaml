# Invented cards for random games. Between them they use most of what the engine does.
players: [{name: Ann}]
cards:
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Thorn Elf: {type: Creature — Elf, cost: "{G}", power: 1, toughness: 1, text: Deathtouch}
  Elf Reeve: {type: Creature — Elf, cost: "{1}{G}", power: 2, toughness: 2, text: Other Elves you control get +1/+1.}
  Ridge Charger: {type: Creature — Beast, cost: "{3}{R}", power: 5, toughness: 3, text: "Trample, haste"}
  Dawn Fencer: {type: Creature — Human, cost: "{1}{W}", power: 2, toughness: 1, text: "First strike, lifelink"}
  Twin Blade: {type: Creature — Human, cost: "{2}{W}", power: 1, toughness: 2, text: "Double strike, vigilance"}
  Marsh Gnat: {type: Creature — Insect, cost: "{B}", power: 1, toughness: 1, text: "Flying, infect"}
  Iron Warden: {type: Artifact Creature — Golem, cost: "{4}", power: 1, toughness: 2, text: Indestructible}
  Pale Knight: {type: Creature — Knight, cost: "{W}{W}", power: 2, toughness: 2, text: Protection from black}
  Mist Eel: {type: Creature — Fish, cost: "{1}{U}", power: 3, toughness: 3, text: Phasing}
  Stubborn Pup: {type: Creature — Wolf, cost: "{G}", power: 1, toughness: 1, text: Undying}
  Hearth Sprite: {type: Creature — Ouphe, cost: "{2}{W}", power: 3, toughness: 2, text: "When this creature enters, you gain 2 life.\nPersist"}
  Grave Tithe: {type: Creature — Vampire, cost: "{1}{B}", power: 0, toughness: 1, text: "Whenever this creature or another creature dies, target player loses 1 life and you gain 1 life."}
  Seed Carrier: {type: Creature — Plant, cost: "{1}{G}", power: 1, toughness: 1, text: "When this creature dies, create a 1/1 green Saproling creature token."}
  Gear Hive: {type: Artifact Creature — Construct, cost: "{2}", power: 1, toughness: 1, text: "When this creature dies, create a 1/1 colorless Thopter artifact creature token with flying for each +1/+1 counter on this creature."}
  Last Spark: {type: Creature — Elemental, cost: "{R}", power: 2, toughness: 1, text: "When this creature dies, it deals damage equal to its power to any target."}
  Curious Owl: {type: Creature — Bird, cost: "{1}{U}", power: 1, toughness: 2, text: "Flying\nWhenever this creature attacks, you may draw a card. If you do, discard a card."}
  Crowd Spirit: {type: Creature — Spirit, cost: "{3}{W}", power: "*", toughness: "*", text: "Crowd Spirit's power and toughness are each equal to the number of creatures you control."}
  Bone Mender: {type: Creature — Skeleton, cost: "{1}{B}", power: 1, toughness: 1, text: "{B}: Regenerate this creature."}
  Needle Mage: {type: Creature — Wizard, cost: "{2}{U}", power: 1, toughness: 1, text: "{T}: This creature deals 1 damage to any target."}
  Field Medic: {type: Creature — Cleric, cost: "{1}{W}", power: 1, toughness: 1, text: "{T}: Prevent the next 2 damage that would be dealt to any target this turn."}
  Altar Keeper: {type: Creature — Cleric, cost: "{1}{B}", power: 1, toughness: 2, text: "Sacrifice a creature: This creature gets +2/+2 until end of turn."}
  Brief Hound: {type: Creature — Dog, cost: "{R}", power: 4, toughness: 4, text: "When this creature attacks or blocks, sacrifice it at end of combat."}
  Masked Ox: {type: Creature — Ox, cost: "{4}{G}", power: 4, toughness: 5, text: "Morph {2}{G}"}
  Dust Racer: {type: Creature — Goblin, cost: "{1}{R}", power: 2, toughness: 1, text: "Start your engines!"}
  Orrin the Bold: {type: Legendary Creature — Human, cost: "{2}{R}", power: 3, toughness: 3}
  Sela of Echoes: {type: Legendary Creature — Human, cost: "{2}{B}", power: 2, toughness: 4, text: "If a creature dying causes a triggered ability of a permanent you control to trigger, that ability triggers an additional time."}
  Ysolde, Tide Reader: {type: Legendary Planeswalker — Ysolde, cost: "{2}{U}", loyalty: 3, text: "+1: You gain 2 life.\n−3: Return target creature to its owner's hand."}
  Siege of Harrowgate: {type: Battle — Siege, cost: "{2}{R}", defense: 3, back: {name: Harrowgate Victor, type: Creature — Soldier, colors: [R], power: 4, toughness: 4}}
  Rallying Banner: {type: Enchantment, cost: "{2}{W}", text: Creatures you control get +1/+1.}
  Creeping Chill: {type: Enchantment, cost: "{2}{B}", text: Creatures your opponents control get -1/-1.}
  Great Hush: {type: Enchantment, cost: "{2}{W}{W}", text: All creatures lose all abilities and have base power and toughness 1/1.}
  Waking Walls: {type: Enchantment, cost: "{3}{W}", text: Each other non-Aura enchantment is a creature in addition to its other types and has base power and base toughness each equal to its mana value.}
  Sealed Tomb: {type: Enchantment, cost: "{1}{W}", text: "If a card or token would be put into a graveyard from anywhere, exile it instead."}
  Long Dusk: {type: World Enchantment, cost: "{1}{B}", text: Black creatures get +1/+1.}
  Tale of Two Harvests: {type: Enchantment — Saga, cost: "{2}{G}", text: "I — You gain 2 life.\nII — Put a +1/+1 counter on target creature."}
  Oak Vigor: {type: Enchantment — Aura, cost: "{G}", text: "Enchant creature\nEnchanted creature gets +1/+2."}
  Black Brand: {type: Enchantment — Aura, cost: "{B}", text: "Enchant creature\nEnchanted creature gets +2/-1."}
  Heron Umbra: {type: Enchantment — Aura, cost: "{1}{U}", text: "Enchant creature\nEnchanted creature has flying.\nUmbra armor"}
  Sweet Whisper: {type: Enchantment — Aura, cost: "{3}{U}", text: "Enchant creature\nYou control enchanted creature."}
  Woodsman's Axe: {type: Artifact — Equipment, cost: "{1}", text: "Equipped creature gets +2/+0.\nEquip {1}"}
  Ember Dart: {type: Instant, cost: "{R}", text: Ember Dart deals 3 damage to any target.}
  Sudden Stature: {type: Instant, cost: "{G}", text: Target creature gets +3/+3 and gains trample until end of turn.}
  Quiet End: {type: Instant, cost: "{1}{B}", text: Destroy target creature. Its controller loses 1 life.}
  Firm Denial: {type: Instant, cost: "{U}{U}", text: Counter target spell.}
  Step Aside: {type: Instant, cost: "{W}", text: "Exile target creature you control, then return it to the battlefield under its owner's control."}
  Long Detour: {type: Instant, cost: "{1}{W}", text: "Exile target creature. Return it to the battlefield under its owner's control at the beginning of the next end step."}
  Borrowed Will: {type: Sorcery, cost: "{2}{R}", text: Gain control of target creature until end of turn. Untap that creature. It gains haste until end of turn.}
  Hard Bargain: {type: Sorcery, cost: "{1}{B}", text: Each player sacrifices a creature. You gain 1 life.}
  Hail of Cinders: {type: Sorcery, cost: "{1}{R}", text: Hail of Cinders deals 2 damage to each creature.}
