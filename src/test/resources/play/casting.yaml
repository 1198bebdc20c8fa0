# Invented cards for random games: the other ways to cast, and mana.
players: [{name: Ann}]
cards:
  Deep Well: {type: Land, text: "{T}: Add {W}{U}{B}{R}{G}."}
  Scorch // Soothe: {name: Scorch, type: Instant, cost: "{R}", text: Scorch deals 2 damage to any target., back: {name: Soothe, type: Sorcery, cost: "{2}{W}", text: You gain 3 life.}}
  Singe // Salve: {name: Singe, type: Instant, cost: "{R}", text: "Singe deals 2 damage to any target.\nFuse", back: {name: Salve, type: Instant, cost: "{W}", text: "You gain 3 life.\nFuse"}}
  Sow // Gather: {name: Sow, type: Sorcery, cost: "{G}", text: You gain 1 life., back: {name: Gather, type: Sorcery, cost: "{2}{B}", text: "Aftermath\nEach opponent loses 3 life."}}
  Bog Giant: {type: Creature — Giant, cost: "{2}{R}", power: 4, toughness: 3, back: {name: Fling Mud, type: Instant — Adventure, cost: "{1}{R}", text: Fling Mud deals 2 damage to any target.}}
  Dusk Drake: {type: Creature — Dragon, cost: "{3}{U}", power: 3, toughness: 3, back: {name: Far Glimpse, type: Sorcery — Omen, cost: "{U}", text: You gain 2 life.}}
  Tea Room // Drill Hall: {name: Tea Room, type: Enchantment — Room, cost: "{1}{W}", text: "When you unlock this door, you gain 3 life.", back: {name: Drill Hall, type: Enchantment — Room, cost: "{3}{W}", text: Creatures you control get +1/+1.}}
  Wild Surge: {type: Instant, cost: "{G}", text: You gain 2 life., back: {name: Wild Hollow, type: Land, text: "{T}: Add {G}."}}
  Harvest Keeper: {type: Creature — God, cost: "{2}{G}", power: 3, toughness: 3, back: {name: Harvest Horn, type: Artifact, cost: "{1}", text: Creatures you control get +1/+0.}}
  Ink Scholar: {type: Creature — Wizard, cost: "{1}{U}", power: 2, toughness: 2, text: This creature enters prepared., back: {name: Quick Lesson, type: Sorcery, cost: "{U}", text: You gain 2 life.}}
  Brass Titan: {type: Artifact Creature — Construct, cost: "{7}", power: 7, toughness: 7, text: "Prototype {1}{R} — 2/1"}
  Lamp Bearer: {type: Creature — Human, cost: "{W}", power: 1, toughness: 1, text: "Disturb {1}{U}", back: {name: Lamp Shade, type: Creature — Spirit, power: 2, toughness: 2, text: "Flying\nIf Lamp Shade would be put into a graveyard from anywhere, exile it instead."}}
  Veiled Ox: {type: Creature — Ox, cost: "{4}{G}", power: 4, toughness: 5, text: "Morph {2}{G}\nWhen this creature is turned face up, you gain 2 life."}
  Veiled Elk: {type: Creature — Elk, cost: "{3}{G}", power: 3, toughness: 3, text: "Megamorph {G}"}
  Veiled Spy: {type: Creature — Rogue, cost: "{2}{U}", power: 3, toughness: 1, text: "Disguise {U}"}
  Shape the Unseen: {type: Sorcery, cost: "{1}{G}", text: Manifest the top card of your library.}
  Dread the Unseen: {type: Sorcery, cost: "{1}{B}", text: Manifest dread.}
  Hearth Charm: {type: Instant, cost: "{R}", text: "Choose one —\n• Hearth Charm deals 2 damage to target creature.\n• You gain 3 life.\n• Destroy target artifact."}
  Hearth Command: {type: Instant, cost: "{2}{R}", text: "Choose two —\n• Hearth Command deals 2 damage to target creature.\n• You gain 3 life.\n• Destroy target artifact."}
  Twined Rite: {type: Sorcery, cost: "{W}", text: "Choose one —\n• You gain 3 life.\n• Each opponent loses 2 life.\nEntwine {2}"}
  Rising Rite: {type: Sorcery, cost: "{W}", text: "Escalate {2}\nChoose one or more —\n• You gain 3 life.\n• Each opponent loses 2 life.\n• Draw a card."}
  Wild Night: {type: Sorcery, cost: "{R}", text: "Spree\n+ {1} — You gain 3 life.\n+ {2} — Wild Night deals 2 damage to target player."}
  Twofold Herald: {type: Creature — Cleric, cost: "{W}", power: 1, toughness: 1, text: "When this creature enters, choose one —\n• You gain 3 life.\n• Destroy target artifact."}
  Twofold Dial: {type: Artifact, cost: "{2}", text: "{T}: Choose one —\n• You gain 1 life.\n• Target player loses 1 life."}
  Forked Arc: {type: Sorcery, cost: "{1}{R}", text: "Forked Arc deals 3 damage divided as you choose among one, two, or three targets."}
  Shared Boon: {type: Sorcery, cost: "{1}{G}", text: "Distribute three +1/+1 counters among one, two, or three target creatures."}
  Long Blaze: {type: Sorcery, cost: "{X}{R}", text: Long Blaze deals X damage to any target.}
  Echoing Spark: {type: Instant, cost: "{R}", text: "Echoing Spark deals 2 damage to any target.\nFlashback {2}{R}"}
  Pit Hound: {type: Creature — Dog, cost: "{1}{B}", power: 2, toughness: 2, text: "Escape—{2}{B}, Exile two other cards from your graveyard.\nThis creature escapes with a +1/+1 counter on it."}
  Old Prayer: {type: Sorcery, cost: "{W}", text: "You gain 2 life.\nRetrace"}
  Second Wind: {type: Sorcery, cost: "{W}", text: "You gain 2 life.\nJump-start"}
  River Song: {type: Sorcery, cost: "{U}", text: "You gain 2 life.\nHarmonize {4}{U}"}
  Fevered Spark: {type: Instant, cost: "{2}{R}", text: "Fevered Spark deals 3 damage to target player.\nMadness {R}"}
  Sifting Urn: {type: Artifact, cost: "{1}", text: "Discard a card: You gain 1 life."}
  Rain Wisp: {type: Creature — Elemental, cost: "{4}{W}", power: 3, toughness: 3, text: "When this creature enters, you gain 3 life.\nEvoke {W}"}
  Plain Rider: {type: Creature — Warrior, cost: "{2}{R}", power: 3, toughness: 1, text: "Dash {R}"}
  Reckless Rider: {type: Creature — Warrior, cost: "{2}{R}", power: 3, toughness: 1, text: "Blitz {R}"}
  Star Ray: {type: Creature — Fish, cost: "{4}{U}", power: 3, toughness: 3, text: "Warp {U}"}
  Roof Runner: {type: Creature — Ninja, cost: "{3}{B}", power: 3, toughness: 3, text: "Sneak {B}"}
  Line Swinger: {type: Creature — Spider, cost: "{3}{W}", power: 3, toughness: 3, text: "Web-slinging {W}"}
  Rolling Jolt: {type: Sorcery, cost: "{R}", text: "Rolling Jolt deals 2 damage to target creature you don't control.\nOverload {3}{R}"}
  Stirring Rain: {type: Sorcery, cost: "{W}", text: "You gain 2 life.\nAwaken 3—{4}{W}"}
  Slow Colossus: {type: Enchantment Creature — Avatar, cost: "{5}{G}", power: 6, toughness: 6, text: "Impending 2—{1}{G}"}
  Deep Spawn: {type: Creature — Horror, cost: "{7}", power: 5, toughness: 5, text: "Emerge {5}{U}"}
  Costly Denial: {type: Instant, cost: "{3}{U}{U}", text: "You may pay 1 life and exile a blue card from your hand rather than pay this spell's mana cost.\nYou gain 5 life."}
  Open Mind: {type: Enchantment, cost: "{7}{U}{U}", text: You may cast spells from your hand without paying their mana costs.}
  Costless Vision: {type: Sorcery, cost: "", text: "Suspend 1—{U}\nYou gain 4 life."}
  Swelling Spark: {type: Instant, cost: "{R}", text: "Kicker {3}\nSwelling Spark deals 2 damage to any target. If this spell was kicked, it deals 4 damage instead."}
  Thicket Guard: {type: Creature — Elf, cost: "{G}", power: 1, toughness: 1, text: "Kicker {2}\nIf this creature was kicked, it enters with two +1/+1 counters on it."}
  Pack Wolf: {type: Creature — Wolf, cost: "{G}", power: 1, toughness: 1, text: "Multikicker {1}\nThis creature enters with a +1/+1 counter on it for each time it was kicked."}
  Returning Spark: {type: Instant, cost: "{R}", text: "Buyback {3}\nReturning Spark deals 1 damage to any target."}
  Many Sips: {type: Sorcery, cost: "{W}", text: "Replicate {1}\nYou gain 2 life."}
  Burrow Mother: {type: Creature — Rabbit, cost: "{2}{G}", power: 3, toughness: 3, text: "Offspring {1}"}
  Grim Toast: {type: Sorcery, cost: "{B}", text: "Casualty 2\nYou gain 2 life."}
  Hard Deal: {type: Sorcery, cost: "{B}", text: "Bargain\nYou gain 2 life. If this spell was bargained, draw a card."}
  Kind Word: {type: Sorcery, cost: "{W}", text: "Gift a card\nYou gain 2 life. If the gift was promised, you gain 3 life."}
  Clinging Ray: {type: Instant — Arcane, cost: "{1}{R}", text: "Clinging Ray deals 2 damage to any target.\nSplice onto Arcane {R}"}
  Quiet Chant: {type: Instant — Arcane, cost: "{W}", text: You gain 1 life.}
  Bitter Choice: {type: Sorcery, cost: "{B}", text: "As an additional cost to cast this spell, sacrifice a creature or pay 3 life.\nDraw a card."}
  Open Crypt: {type: Enchantment, cost: "{2}{B}", text: You may cast creature spells from your graveyard.}
  Thrifty Crypt: {type: Enchantment, cost: "{2}{B}", text: "Once during each of your turns, you may cast a creature spell from your graveyard."}
  Far Lens: {type: Artifact, cost: "{4}", text: You may play the top card of your library.}
  Rash Study: {type: Sorcery, cost: "{R}", text: "Exile the top card of your library. Until end of turn, you may play that card."}
  Quick Clock: {type: Artifact, cost: "{4}", text: You may cast creature spells as though they had flash.}
  Tumbling Elk: {type: Creature — Elk, cost: "{2}{G}", power: 3, toughness: 2, text: Cascade}
  Lucky Find: {type: Sorcery, cost: "{3}{R}", text: Discover 2.}
  Late Ox: {type: Creature — Ox, cost: "{5}{G}", power: 4, toughness: 4, text: "Suspend 2—{G}"}
  Told Spark: {type: Instant, cost: "{3}{R}", text: "Told Spark deals 3 damage to any target.\nForetell {R}"}
  Planned Spark: {type: Instant, cost: "{3}{R}", text: "Planned Spark deals 3 damage to any target.\nPlot {1}{R}"}
  Twice Tonic: {type: Sorcery, cost: "{W}", text: "You gain 2 life.\nRebound"}
  Recall Mage: {type: Creature — Wizard, cost: "{1}{U}", power: 2, toughness: 1, text: "When this creature enters, target instant or sorcery card in your graveyard gains flashback until end of turn. The flashback cost is equal to its mana cost."}
  Lucky Coin: {type: Artifact, cost: "{2}", text: "{T}: Exile the top card of your library. You may play it without paying its mana cost."}
  Toll Keeper: {type: Creature — Soldier, cost: "{1}{W}", power: 2, toughness: 1, text: "Noncreature spells cost {1} more to cast."}
  Kind Mage: {type: Creature — Wizard, cost: "{U}", power: 1, toughness: 1, text: "Instant and sorcery spells you cast cost {1} less to cast."}
  Scrap Walker: {type: Artifact Creature — Golem, cost: "{4}", power: 2, toughness: 2, text: Affinity for artifacts}
  Plain Prism: {type: Artifact, cost: "{2}", text: "{T}: Add one mana of any color."}
  Lush Growth: {type: Enchantment — Aura, cost: "{G}", text: "Enchant land\nWhenever enchanted land is tapped for mana, its controller adds an additional {G}."}
  Beast Den: {type: Land, text: "{T}: Add {G}{G}. Spend this mana only to cast creature spells."}
  Dusk Cat: {type: Creature — Cat, cost: "{G/W}{G/W}", power: 2, toughness: 2}
  Oiled Spark: {type: Instant, cost: "{R/P}", text: Oiled Spark deals 1 damage to any target.}
  Crowd Elk: {type: Creature — Elk, cost: "{2}{G}", power: 4, toughness: 4, text: Convoke}
  Grave Eel: {type: Creature — Fish, cost: "{2}{U}", power: 4, toughness: 4, text: Delve}
  Scrap Kite: {type: Creature — Bird, cost: "{2}{U}", power: 2, toughness: 2, text: Improvise}
  Green Well: {type: Enchantment, cost: "{2}{G}", text: You don't lose unspent green mana as steps and phases end.}
  Small Toll: {type: Instant, cost: "{U}", text: "Counter target spell unless its controller pays {2}."}
  Red Rite: {type: Instant, cost: "{R}", text: "Add {R}{R}{R}."}
  Flame Pupil: {type: Creature — Monk, cost: "{1}{R}", power: 2, toughness: 2, text: Firebending 2}
  Night Blade: {type: Creature — Ninja, cost: "{3}{U}", power: 3, toughness: 3, text: "Ninjutsu {U}"}
  Rough Idol: {type: Artifact, cost: "{2}", text: "Craft with creature {2}", back: {name: Carved Idol, type: Artifact Creature — Golem, power: 5, toughness: 5}}
  Spent Racer: {type: Creature — Pilot, cost: "{R}", power: 1, toughness: 1, text: "Exhaust — {2}: Put a +1/+1 counter on this creature."}
  Pit Bat: {type: Creature — Bat, cost: "{B}", power: 0, toughness: 1, text: "{B}: This creature gets +1/+0 until end of turn. Activate no more than twice each turn."}
  Public Well: {type: Artifact, cost: "{2}", text: "{1}: Draw a card. Any player may activate this ability."}
  Cold Case: {type: Sorcery, cost: "{U}", text: "As an additional cost to cast this spell, you may collect evidence 5.\nYou gain 2 life. If evidence was collected, draw a card."}
  Bog Pact: {type: Sorcery, cost: "{B}", text: "As an additional cost to cast this spell, blight 2.\nDraw a card."}
  Tide Pupil: {type: Creature — Monk, cost: "{U}", power: 1, toughness: 1, text: "Waterbend {2}: You gain 2 life."}
  Acorn Hunter: {type: Creature — Squirrel, cost: "{G}", power: 1, toughness: 1, text: "Forage: You gain 2 life."}
  Counter Clerk: {type: Creature — Advisor, cost: "{W}", power: 1, toughness: 1, text: "Remove a counter from a creature you control: You gain 2 life."}
  Shared Vigor: {type: Enchantment, cost: "{G}", text: "Remove two +1/+1 counters from among creatures you control: Draw a card."}
  Slow Cistern: {type: Land, text: "{T}, Remove any number of storage counters from this land: Add {G} for each storage counter removed this way."}
  Blood Lens: {type: Artifact, cost: "{3}{B}{B}{B}", text: "You may play lands and cast spells from the top of your library. If you cast a spell this way, pay life equal to its mana value rather than pay its mana cost."}
  Grave Reader: {type: Creature — Wizard, cost: "{1}{U}{B}", power: 3, toughness: 4, text: "Once during each of your turns, you may cast an instant or sorcery spell from your graveyard. If a spell cast this way would be put into your graveyard, exile it instead."}
  Grave Toll: {type: Enchantment, cost: "{2}{B}", text: You may cast creature spells from your graveyard by sacrificing a land in addition to paying their other costs.}
  Deft Lesson: {type: Sorcery, cost: "{3}{G}", text: You may cast a spell with mana value 2 or less from your hand without paying its mana cost.}
  Wild Windfall: {type: Sorcery, cost: "{4}{R}", text: Exile the top three cards of your library. You may cast any number of spells from among them without paying their mana costs.}
  Grave Caller: {type: Creature — Minion, cost: "{2}{B}", power: 3, toughness: 2, text: "{1}: You may cast a creature spell from your graveyard this turn."}
  Quick Winds: {type: Instant, cost: "{U}", text: You may cast spells this turn as though they had flash.}
  Stubborn Rider: {type: Creature — Warrior, cost: "{1}{B}", power: 3, toughness: 2, text: "Blitz {2}{B}\nYou may cast this card from your graveyard using its blitz ability."}
  Gust Lesson: {type: Instant, cost: "{W}", text: Airbend target creature.}
  Gala Host: {type: Creature — Elf, cost: "{G}", power: 1, toughness: 1, text: "Whenever another creature you control enters, choose one that hasn't been chosen this turn —\n• You gain 2 life.\n• Draw a card."}
  Dark Deal: {type: Artifact, cost: "{2}", text: "{1}: Choose one that hasn't been chosen —\n• You gain 2 life.\n• Draw a card."}
  Bloom Keeper: {type: Creature — Elf, cost: "{1}{G}", power: 1, toughness: 1, text: "{T}: For each color among permanents you control, add one mana of that color."}
  Old Flames: {type: Sorcery, cost: "{3}{R}", text: Each instant and sorcery card in your graveyard gains flashback until end of turn. The flashback cost is equal to its mana cost.}
  Wide Purge: {type: Sorcery, cost: "{3}{B}", text: "For each opponent, destroy up to one target creature that player controls."}
  Odd Couple: {type: Sorcery, cost: "{2}{U}", text: Tap two target creatures controlled by different players.}
  Small Revival: {type: Sorcery, cost: "{2}{W}", text: Return any number of target creature cards with total mana value 4 or less from your graveyard to the battlefield.}
  Fair Curse: {type: Sorcery, cost: "{2}{B}", text: "Choose one or more. Each mode must target a different player.\n• Target player loses 2 life.\n• Target player draws a card."}
  Keen Watcher: {type: Creature — Wizard, cost: "{U}", power: 1, toughness: 1, text: "Whenever you activate an ability of a creature that isn't a mana ability, you gain 2 life."}
  Sudden Grace: {type: Sorcery, cost: "{4}{W}", text: "You gain 5 life.\nMiracle {W}"}
  Hasty Ward: {type: Enchantment — Aura, cost: "{W}", text: "You may cast this spell as though it had flash. If you cast it any time a sorcery couldn't have been cast, the controller of the permanent it becomes sacrifices it at the beginning of the next cleanup step.\nEnchant creature\nEnchanted creature gets +0/+2."}
  Cheap Trick: {type: Artifact, cost: "{1}", text: "{T}: The next creature spell you cast this turn costs {2} less to cast."}
  Sure Trick: {type: Artifact, cost: "{1}", text: "{T}: The next spell you cast this turn has cascade."}
  Proud Drake: {type: Creature — Dragon, cost: "{3}{R}{R}", power: 5, toughness: 4, text: Spells your opponents cast that target this creature cost an additional 3 life to cast.}
  Costly March: {type: Sorcery, cost: "{4}{B}", text: "As an additional cost to cast this spell, you may sacrifice any number of creatures. This spell costs {2} less to cast for each creature sacrificed this way.\nYou gain 5 life."}
  Rash Choice: {type: Sorcery, cost: "{R}", text: "Exile the top two cards of your library. Until end of turn, you may play one of those cards."}
  Long Wait: {type: Sorcery, cost: "{U}", text: "Exile target creature with two time counters on it. If it doesn't have suspend, it gains suspend."}
  Dream Eater: {type: Creature — Demon, cost: "{1}{B}", power: 0, toughness: 3, text: "Each nonland card in your hand without foretell has foretell. Its foretell cost is equal to its mana cost reduced by {2}.\nWhenever you foretell a card, you gain 1 life."}
  Thorn Knight: {type: Creature — Knight, cost: "{1}{W}", power: 2, toughness: 2, text: "Ward—{1}, Pay 2 life."}
  Brief Glimpse: {type: Sorcery, cost: "{2}{R}", text: "Exile the top card of your library. You may cast it without paying its mana cost. If you don't cast it, you gain 3 life."}
  Blank Scroll: {type: Artifact, cost: "{3}", text: "{T}: Manifest a card from your hand."}
