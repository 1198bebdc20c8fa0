title: A lord dies and takes a wounded elf with it
cards:
  Moss Warden: {type: Creature — Elf, power: 2, toughness: 2, text: Other Elves you control get +1/+1.}
  Moss Runner: {type: Creature — Elf, power: 1, toughness: 1, text: "When this creature dies, you gain 2 life."}
players:
  - name: Ann
    battlefield:
      - {card: Moss Warden, damage: 1, counters: {"-1/-1": 1}}
      - {card: Moss Runner, damage: 1}
  - name: Bob
