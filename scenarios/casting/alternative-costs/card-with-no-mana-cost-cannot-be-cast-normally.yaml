title: A card with no mana cost cannot be cast normally
note: Its cost is unpayable (118.6).
source: CR 118.6
tags: [casting, alternative-costs, near-miss]
cards:
  Costless Vision: {type: Sorcery, cost: "", text: "Suspend 1—{U}\nYou gain 4 life."}
players:
  - name: Ann
    hand:
      - {id: nocost, card: Costless Vision}
  - name: Bob
actions:
  - cast: {player: Ann, object: nocost}
expect:
  status: settled
  refused: [1]
  unread: []
