title: A card that cannot be cast cannot be suspended
note: The ban is taken into account (702.62c).
source: CR 702.62c
tags: [casting, permissions, near-miss]
cards:
  Costless Vision: {type: Sorcery, cost: "", text: "Suspend 1—{U}\nYou gain 4 life."}
  Quiet Law: {type: Enchantment, cost: "{2}{W}", text: Noncreature spells can't be cast.}
players:
  - name: Ann
    hand:
      - {id: nocost, card: Costless Vision}
  - name: Bob
    battlefield:
      - {id: ban, card: Quiet Law}
actions:
  - special: {player: Ann, object: nocost, do: suspend}
expect:
  status: settled
  refused: [1]
  unread: []
