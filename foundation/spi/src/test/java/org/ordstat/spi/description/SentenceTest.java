package org.ordstat.spi.description;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SentenceTest {
    @Test
    void settingsTakeTheVoiceAndTheUsersTextStays() {
        Sentence sentence =
                Sentence.of("{min-length} is for {method recursive} with {group COLUMN}, not {}.", "{to} --null");

        assertThat(sentence.in(setting -> "<" + setting + ">"))
                .isEqualTo("<min-length> is for <method=recursive> with <group>, not {to} --null.");
    }
}
