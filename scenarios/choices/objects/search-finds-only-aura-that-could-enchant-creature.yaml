title: A search finds only an Aura that could enchant the creature
note: The Aura for artifacts is no option.
source: CR 303.4a
tags: [objects]
cards:
  Charm Seeker: {type: Creature — Human, cost: '{1}', text: 'When this creature enters, search your library for an Aura card
      that could enchant it. If this creature is still on the battlefield, put that Aura card onto the battlefield attached
      to it. Otherwise, reveal the Aura card and put it into your hand. Then shuffle.', power: 2, toughness: 2}
  Moss Coat: {type: Enchantment — Aura, cost: '{G}', text: 'Enchant creature

      Enchanted creature gets +1/+1.'}
  Rust Coat: {type: Enchantment — Aura, cost: '{R}', text: Enchant artifact}
players:
  - name: Ann
    library:
      - {id: rust, card: Rust Coat}
      - {id: moss, card: Moss Coat}
    hand:
      - {id: it, card: Charm Seeker}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
expect:
  question:
    ask: choose
    options: [moss]
  unread: []
