title: An Aura can be exempt from the protection that it grants
note: The exemption covers that Aura alone (702.16n); the other white Aura goes by 704.5m.
source: CR 702.16n, 704.5m
tags: [state-checks, attachments, near-miss]
cards:
  Bramble Bruin: {type: Creature — Bear, cost: "{1}{G}", power: 2, toughness: 2}
  Chalk Halo:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature
      Enchanted creature has protection from white. This effect doesn't remove this Aura.
  Hearth Oath:
    type: Enchantment — Aura
    cost: "{W}"
    text: |-
      Enchant creature you control
      Enchanted creature gets +1/+1.
players:
  - name: Ann
    battlefield:
      - {id: bear, card: Bramble Bruin}
      - {id: halo, card: Chalk Halo, attachedTo: bear}
      - {id: oath, card: Hearth Oath, attachedTo: bear}
  - name: Bob
expect:
  status: settled
  objects: {halo: {zone: battlefield, attachedTo: bear}, oath: {zone: graveyard}}
  passes: [["704.5m"]]
