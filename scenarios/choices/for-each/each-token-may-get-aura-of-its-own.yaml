title: Each token may get an Aura of its own
note: Ann gives the first token an Aura, and declines for the second.
source: CR 608.2f
tags: [for-each]
cards:
  Dress the Herd: {type: Sorcery, cost: '{1}', text: 'Create a 1/1 white Cat creature token and a 2/4 white Ox creature token.
      For each of those tokens, you may put an Aura card from your hand and/or graveyard onto the battlefield attached to
      it.'}
  Moss Coat: {type: Enchantment — Aura, cost: '{G}', text: 'Enchant creature

      Enchanted creature gets +1/+1.'}
players:
  - name: Ann
    graveyard:
      - {id: coat1, card: Moss Coat}
    hand:
      - {id: it, card: Dress the Herd}
      - {id: coat2, card: Moss Coat}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: it}
  - {resolve: all}
choices:
  - {ask: may, pick: true}
  - ask: choose
    pick: [coat1]
  - {ask: may, pick: false}
expect:
  objects:
    coat2: {zone: hand}
    coat1: {zone: battlefield}
  unread: []
  question: null
