title: "A \"from anywhere\" trigger does not look back"
note: >-
  It is no leaves-the-battlefield ability (603.6c), so it triggers from the graveyard even though the creature had
  lost its abilities.
source: CR 603.6c
tags: [triggers]
cards:
  Recurring Idea:
    type: Creature — Avatar
    cost: "{2}{U}"
    power: 2
    toughness: 2
    text: When this card is put into a graveyard from anywhere, you gain 2 life.
  Levelling Hush:
    type: Enchantment
    cost: "{2}{W}{W}"
    text: All creatures lose all abilities and have base power and toughness 1/1.
players:
  - name: Ann
    battlefield:
      - {id: avatar, card: Recurring Idea, damage: 1}
      - {id: meek, card: Levelling Hush}
  - name: Bob
expect:
  status: settled
  stack: [avatar]
  passes: [["704.5g"]]
