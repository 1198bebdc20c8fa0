# Invented cards for random boards. Between them they use each layer, each kind of count, and dependency.
players: [{name: Ann}]
cards:
  Moss Bear: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Quiet Glade: {type: Land — Forest}
  Sunken Road: {type: Land, text: Each land is a Swamp in addition to its other land types.}
  Elf Reeve: {type: Creature — Elf, cost: "{1}{G}", power: 2, toughness: 2, text: Other Elves you control get +1/+1.}
  Mire Mimic: {type: Creature — Shapeshifter, cost: "{G}", power: 2, toughness: 2, text: Changeling}
  Kin Banner: {type: Artifact, cost: "{5}", text: Each creature gets +1/+1 for each other creature on the battlefield that shares at least one creature type with it.}
  Crowd Spirit: {type: Creature — Spirit, cost: "{3}{W}", power: "*", toughness: "*", text: "Crowd Spirit's power and toughness are each equal to the number of creatures you control."}
  Bog Steed: {type: Creature — Horse, cost: "{4}{B}{B}", power: "*", toughness: "*", text: "Bog Steed's power and toughness are each equal to the number of Swamps you control."}
  Barrow Beast: {type: Creature — Beast, cost: "{1}{G}", power: "*", toughness: "1+*", text: "Barrow Beast's power is equal to the number of card types among cards in all graveyards and its toughness is equal to that number plus 1."}
  Scroll Golem: {type: Artifact Creature — Golem, cost: "{3}", power: 1, toughness: 1, text: This creature gets +1/+1 for each card in your hand.}
  Pack Elf: {type: Creature — Elf, cost: "{G}{G}", power: 1, toughness: 1, text: This creature gets +1/+1 for each other Elf you control.}
  Grove God: {type: Enchantment Creature — God, cost: "{2}{G}{G}", power: 5, toughness: 5, text: "As long as your devotion to green is less than five, Grove God isn't a creature."}
  Proud Monk: {type: Creature — Monk, cost: "{W}", power: 1, toughness: 1, text: "As long as you have 30 or more life, this creature gets +5/+5 and has flying."}
  Eager Cub: {type: Creature — Cat, cost: "{G}", power: 2, toughness: 2, text: "As long as you control a creature with power 4 or greater, this creature has trample."}
  Vain Cub: {type: Creature — Cat, cost: "{G}", power: 2, toughness: 2, text: "As long as you control a creature with flying, this creature has flying."}
  Tall Shadow: {type: Enchantment Creature — Spirit, cost: "{2}{B}", power: 0, toughness: 3, text: "This creature gets +X/+0, where X is the greatest mana value among creatures your opponents control."}
  Day Guard: {type: Creature — Soldier, cost: "{W}", power: 1, toughness: 3, text: "During your turn, creatures you control have first strike."}
  Still Sentry: {type: Creature — Wall, cost: "{1}", power: 0, toughness: 3, text: "As long as this creature is untapped, other creatures you control get +0/+2."}
  Rust Idol: {type: Artifact, cost: "{4}", text: "As long as you control three or more artifacts, this artifact is a 5/5 Golem artifact creature."}
  Rooted Host: {type: Creature — Elemental, cost: "{3}{G}{G}", power: 3, toughness: 3, text: Nontoken creatures you control are Forest lands in addition to their other types.}
  Red Dusk: {type: Enchantment, cost: "{2}{R}", text: Nonbasic lands are Mountains.}
  Iron Sky: {type: Artifact, cost: "{6}", text: All permanents are artifacts in addition to their other types.}
  Cog March: {type: Enchantment, cost: "{3}{U}", text: Each noncreature artifact is an artifact creature with power and toughness each equal to its mana value.}
  Waking Walls: {type: Enchantment, cost: "{3}{W}", text: Each other non-Aura enchantment is a creature in addition to its other types and has base power and base toughness each equal to its mana value.}
  Great Hush: {type: Enchantment, cost: "{2}{W}{W}", text: All creatures lose all abilities and have base power and toughness 1/1.}
  Goblin Hush: {type: Creature — Elf, cost: "{1}{W}", power: 1, toughness: 2, text: Goblins lose all abilities.}
  Elf Hush: {type: Creature — Goblin, cost: "{1}{R}", power: 1, toughness: 2, text: Elves lose all abilities.}
  One Tribe: {type: Enchantment, cost: "{3}{B}", text: Creatures you control are the chosen type in addition to their other types.}
  Tribe Flag: {type: Artifact, cost: "{3}", text: Creatures you control of the chosen type get +1/+1.}
  Long Night: {type: Enchantment, cost: "{B}", text: All creatures are black.}
  Night Choir: {type: Enchantment, cost: "{1}{B}", text: Black creatures get +1/+1.}
  Updraft Hymn: {type: Enchantment, cost: "{2}{U}", text: Creatures you control have flying.}
  High Watch: {type: Enchantment, cost: "{1}{W}", text: Creatures with flying have vigilance.}
  Heavy Air: {type: Enchantment, cost: "{2}{G}", text: All creatures lose flying.}
  Fair Wind: {type: Enchantment, cost: "{1}{U}", text: Creatures you control with flying get +1/+1.}
  War Drum: {type: Artifact, cost: "{2}", text: Attacking creatures you control get +1/+0.}
  Arms Master: {type: Creature — Dwarf, cost: "{2}{R}", power: 2, toughness: 3, text: Each creature you control gets +2/+0 for each Equipment attached to it.}
  Shield Sister: {type: Creature — Knight, cost: "{1}{W}", power: 2, toughness: 2, text: Equipped creatures you control have lifelink.}
  Gear Count: {type: Artifact — Equipment, cost: "{2}", text: "Equipped creature gets +1/+0 for each artifact you control.\nEquip {1}"}
  Elf Blade: {type: Artifact — Equipment, cost: "{1}", text: "As long as equipped creature is an Elf, it gets +2/+2.\nEquip {1}"}
  Sweet Whisper: {type: Enchantment — Aura, cost: "{3}{U}", text: "Enchant permanent\nYou control enchanted permanent."}
  Frog Skin: {type: Enchantment — Aura, cost: "{1}{U}", text: "Enchant creature\nEnchanted creature loses all abilities and is a blue Frog creature with base power and toughness 1/1."}
  Ink Wash: {type: Enchantment — Aura, cost: "{U}", text: "Enchant permanent\nEnchanted permanent has black changed to green in its text."}
  Kin Swap: {type: Enchantment, cost: "{1}{U}", text: Each other creature you control has Elf changed to Dwarf in its text.}
  False Papers: {type: Enchantment — Aura, cost: "{U}", text: "Enchant creature\nEnchanted creature is a Citizen creature named Plain Clerk."}
  Grave Slime: {type: Creature — Ooze, cost: "{2}{B}", power: 2, toughness: 2, text: This creature has all activated abilities of all creature cards in all graveyards.}
  Land Lens: {type: Artifact, cost: "{3}", text: This artifact has all activated abilities of all lands on the battlefield.}
  Bell Ringer: {type: Creature — Monk, cost: "{W}", power: 1, toughness: 1, text: "{1}: This creature gets +2/+0 until end of turn."}
