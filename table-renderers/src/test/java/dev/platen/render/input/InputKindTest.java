package dev.platen.render.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputKindTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          WORDS   ! ERROR: disk full~WARN: slow~ERROR: no route~
          WORDS   ! host: a~port: 1~~host: b~port: 2~
          WORDS   ! Error: item #5 failed~Warning: see it~
          WORDS   ! ERROR: open x: no such file~
          WORDS   ! INFO: [main] up~WARN: slow~
          YAML    ! debug: true # for now~
          YAML    ! Error: "a: b"~
          YAML    ! host: a~port: 1~---~host: b~
          YAML    ! a:~  b: 1~a:~  b: 2~
          YAML    ! ---~a: 1~a: 2~
          WORDS   ! p on /p (rw,a)~sys on /sys (rw,b)~
          WORDS   ! proc /proc rw,relatime 0~tmpfs /run rw,nosuid,nodev 0~
          WORDS   ! 2024-05-01 10:00:00,120 INFO up~2024-05-01 10:00:01,007 ERROR no route~
          WORDS   ! 70e7 Sort by rank, and time it~604b Scan eight bytes at once~
          WORDS   ! name      qty~fig 12~plum 3~
          WORDS   ! Heading~-------~Some words follow it here~
          WORDS   ! [core]~editor = vim~
          WORDS   ! eth0 UP,BROADCAST 1500~lo UP,LOOPBACK 65536~
          WORDS   ! IFACE FLAGS MTU~eth0 UP,BROADCAST 1500~
          WORDS   ! p on /p (rw,a)~c on /cpu,acct (rw,b)~d on /My Disk (ro,c)~
          WORDS   ! lo <LOOPBACK,UP> mtu 65536~eth0 <BROADCAST,UP> mtu 1500 up~
          WORDS   ! Listing...~a/old,now 3.1 all [installed,auto]~b/now 1-2 all [to: 1-3]~c/old,new 2 all~
          WORDS   ! Listing... Done~bash/stable,now 5.2 amd64 [installed]~
          CSV     ! New York,8 million~Los Angeles,4 million~
          CSV     ! Ann Marie Lee,12 Main St~Bo van Di,3 Elm Rd~
          CSV     ! red apple,aisle 12~green pear,aisle 3~
          CSV     ! q1 sales,q2 sales~12 kg,14 kg~
          CSV     ! 2024-05-01 10:00,disk full~2024-05-01 10:05,no route~
          CSV     ! a b | c d~e f | g h~
          CSV     ! first name,last name~Ann Lee,Bo Di~
          CSV     ! name,   qty~fig,     12~
          CSV     ! name  |qty~fig   | 12~
          CSV     ! a=1,b=2~a=3,b=4~a=5,b=6~
          CSV     ! sep=;~a;b~
          CSV     ! name~Doe, Ann~Roe, Bo~
          LOGFMT  ! level=info msg="a, b"~
          LOGFMT  ! n=1~n=2~
          LOGFMT  ! at=1 e=x~  at Main.java~at=2 e=y~
          ENV     ! # note~HOST=elm~export MOTTO="two~words"~LS=a;b:c d~
          TOML    ! name = "fig"~ports = [~  80,~]~
          TOML    ! [net]~port=80~
          TOML    ! [[item]]~at = 1979-05-27T07:32:00Z # then~
          JSON    ! [1]~
          JSONL   ! [1]~[2]~
          """)
  void theContentShowsTheKind(InputKind kind, String text) {
    assertEquals(kind, InputKind.detect("", text.replace('~', '\n'), true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<a>: 1~b: 2~", "<a>=1 <b>=2~", "<A>=1~<B>=2~", "<[a]>~b = 2~"})
  void colouredKeysAreWordsSinceTheirReadersTakeNoColours(String text) {
    String coloured = text.replace("<", "\033[34m").replace(">", "\033[0m").replace('~', '\n');
    assertEquals(InputKind.WORDS, InputKind.detect("", coloured, true));
  }

  @Test
  void aKnownNameComesFirst() {
    assertEquals(InputKind.ENV, InputKind.detect("app/.env", "a b", true));
    assertEquals(InputKind.TOML, InputKind.detect("Cargo.TOML", "a=1", true));
    assertEquals(InputKind.CSV, InputKind.detect("x.tsv", "{}", true));
    assertEquals(InputKind.JSONL, InputKind.detect("x.json", "{}\n{}", true));
    assertEquals(InputKind.WORDS, InputKind.detect("env", "a b", true));
  }

  @Test
  void aLineThatIsCutOffDoesNotCount() {
    assertEquals(InputKind.YAML, InputKind.detect("", "a: 1\nb", false));
    assertEquals(InputKind.WORDS, InputKind.detect("", "a: 1\nb", true));
  }
}
