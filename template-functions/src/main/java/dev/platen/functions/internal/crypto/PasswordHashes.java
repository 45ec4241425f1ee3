package dev.platen.functions.internal.crypto;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.platen.template.spi.ByteStrings;
import java.nio.ByteBuffer;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.OpenBSDBCrypt;
import org.bouncycastle.crypto.generators.SCrypt;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.KeyParameter;

/** The slow hashes, on Bouncy Castle. */
public final class PasswordHashes {
  private static final int BCRYPT_COST = 10;
  private static final String SCOPE = "com.lyndir.masterpassword";

  private PasswordHashes() {}

  public static String bcrypt(byte[] password, byte[] salt) {
    return OpenBSDBCrypt.generate("2a", password, salt, BCRYPT_COST);
  }

  /** Returns the bytes from which the Master Password scheme spells a site's password. */
  public static byte[] siteSeed(String password, String user, String site, int counter) {
    byte[] key =
        SCrypt.generate(ByteStrings.encode(password), scoped(user, 0).array(), 32_768, 8, 2, 64);
    byte[] message = scoped(site, Integer.BYTES).putInt(counter).array();
    var mac = new HMac(new SHA256Digest());
    mac.init(new KeyParameter(key));
    mac.update(message, 0, message.length);
    byte[] seed = new byte[mac.getMacSize()];
    mac.doFinal(seed, 0);
    return seed;
  }

  private static ByteBuffer scoped(String name, int spare) {
    byte[] bytes = ByteStrings.encode(name);
    return ByteBuffer.allocate(SCOPE.length() + Integer.BYTES + bytes.length + spare)
        .put(SCOPE.getBytes(US_ASCII))
        .putInt(bytes.length)
        .put(bytes);
  }
}
