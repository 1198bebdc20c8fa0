package dev.judgecall.magic.card;

import java.util.List;

/**
 * A card of a file, with the addresses that the file gives for its pictures.
 *
 * @param pictures the front's, and then the back's where that has its own
 */
record PicturedCard(PrintedCard card, List<String> pictures) {}
