title: Equipment for several new tokens goes to the one that its controller chooses
source: CR 301.5c
tags: [rulings]
cards:
  Echo Stone:
    type: Artifact
    text: If one or more tokens would be created under your control, those tokens plus that many 1/1 green Squirrel creature tokens are created instead.
  Muster Pike:
    type: Artifact — Equipment
    cost: "{2}"
    text: |-
      When this Equipment enters, create a 2/2 red Rebel creature token, then attach this Equipment to it.
      Equipped creature gets +3/+0.
players:
  - {name: Ann, hand: [Muster Pike], battlefield: [Echo Stone]}
  - {name: Bob}
actions:
  - cast: {player: Ann, object: Muster Pike}
  - resolve: all
choices:
  - {ask: choose, about: Ann, pick: [Squirrel Token]}
expect:
  status: settled
  unread: []
  objects: {Squirrel Token: {power: 4}, Rebel Token: {power: 2}}
