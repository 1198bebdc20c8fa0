title: A card with no mana cost is cast for an alternative cost
note: That cost can be paid (118.6a).
source: CR 118.6a
tags: [casting, alternative-costs]
cards:
  Costless Vision: {type: Sorcery, cost: "", text: "Suspend 1—{U}\nYou gain 4 life."}
  Open Mind: {type: Enchantment, cost: "{7}{U}{U}", text: You may cast spells from your hand without paying their mana costs.}
players:
  - name: Ann
    hand:
      - {id: nocost, card: Costless Vision}
    battlefield:
      - {id: omni, card: Open Mind}
  - name: Bob
actions:
  - cast: {player: Ann, object: nocost, with: [free]}
  - resolve: all
expect:
  status: settled
  refused: []
  players:
    Ann: {life: 24}
  unread: []
