package dev.reckoner.adapters.marketdata.format;

import dev.reckoner.adapters.marketdata.table.Headings;
import dev.reckoner.adapters.marketdata.text.Cells;
import dev.reckoner.domain.market.Contract;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Resolves the symbols of one file: by the vendor's mapping, or else by the vendor's customs. */
final class Symbols {
  private static final List<String> SECTORS =
      Headings.words("INDEX COMDTY CURNCY EQUITY GOVT CORP MTGE MUNI PFD M-MKT");
  // IDX1 has the shape of a contract too, so a bare short name needs a root that is known.
  private static final List<String> KNOWN_ROOTS =
      Headings.words(
          "CL NG HO RB XB BZ CO QS GC SI HG PL PA ZC ZW ZS ZM ZL KE KW MW BO SM LE HE GF LC LH FC"
              + " SB KC CC CT OJ");
  private static final Pattern CONTRACT =
      Pattern.compile(
          "([A-Z0-9]{1,8}?)( ?)([" + Contract.MONTH_CODES + "])(\\d\\d?|(?:19|20|21)\\d\\d)");
  private static final Pattern ECB_KEY =
      Pattern.compile("(?:.*\\()?((?:EXR|EST|ESTR|EON|FM)[./][A-Z]\\.[A-Z0-9_.]+)\\)?");
  private static final Pattern EURO_RATE =
      Pattern.compile("([A-Z]{3})|EXR\\.D\\.([A-Z]{3})\\.EUR\\.SP00\\.A");

  private final VendorMappings mappings;
  private final VendorMapping sender;
  private final String vendor;
  private final boolean senderIsBloomberg;
  private final boolean senderIsEcb;
  private final Map<String, VendorMapping> merged = new HashMap<>();

  /**
   * @param vendor the format's vendor
   * @param sender the vendor that the user names, whose mapping comes first
   */
  Symbols(VendorMappings mappings, String vendor, @Nullable String sender) {
    this.mappings = mappings;
    this.vendor = vendor;
    this.sender = sender == null ? VendorMapping.NONE : mappings.get(sender);
    this.senderIsBloomberg = VendorMappings.BLOOMBERG.equalsIgnoreCase(sender);
    this.senderIsEcb = VendorMappings.ECB.equalsIgnoreCase(sender);
  }

  /** Whether it ends in one of Bloomberg's market sectors, as "BCOM Index" does. */
  static boolean hasSector(String symbol) {
    int space = symbol.lastIndexOf(' ');
    return space > 0 && SECTORS.contains(symbol.substring(space + 1).toUpperCase(Locale.ROOT));
  }

  static String withoutSector(String symbol) {
    return hasSector(symbol) ? symbol.substring(0, symbol.lastIndexOf(' ')) : symbol;
  }

  /** The vendor that the symbol's own shape points to, if any does. */
  static String vendorOf(String symbol) {
    if (hasSector(symbol)) {
      return VendorMappings.BLOOMBERG;
    }
    return ECB_KEY.matcher(Cells.name(symbol)).matches() ? VendorMappings.ECB : VendorMappings.FILE;
  }

  Symbol resolve(String written) {
    String name = Cells.name(written);
    String owner = vendor.equals(VendorMappings.FILE) ? vendorOf(name) : vendor;
    VendorMapping mapping = mapping(owner);
    Matcher key = ECB_KEY.matcher(name);
    String bare = key.matches() ? key.group(1).replace('/', '.') : withoutSector(name);
    Target target = mapping.symbols().getOrDefault(name, mapping.symbols().get(bare));
    if (target != null) {
      return Symbol.of(written, withField(target, mapping));
    }
    Matcher rate = EURO_RATE.matcher(bare);
    if ((senderIsEcb || owner.equals(VendorMappings.ECB)) && rate.matches()) {
      bare = "EUR" + (rate.group(1) == null ? rate.group(2) : rate.group(1));
    }
    Matcher contract = CONTRACT.matcher(bare);
    if (contract.matches() && isContract(contract, name, mapping)) {
      int month = Contract.MONTH_CODES.indexOf(contract.group(3)) + 1;
      return Symbol.contract(written, root(contract.group(1), mapping), month, contract.group(4));
    }
    return Symbol.of(written, withField(Target.of(bare), mapping));
  }

  /** A contract that an exchange names by its product and month. */
  Symbol contract(String product, YearMonth month) {
    VendorMapping mapping = mapping(vendor);
    String name = new Contract(product, month).series();
    Target target = mapping.symbols().get(name);
    return target != null
        ? Symbol.of(name, withField(target, mapping))
        : Symbol.contract(
            name, root(product, mapping), month.getMonthValue(), String.valueOf(month.getYear()));
  }

  /** The symbols that have a mapping. */
  Set<String> mapped() {
    return mapping(vendor).symbols().keySet();
  }

  /** Whether a heading is known to be a symbol, by its sector or its mapping. */
  boolean isKnown(String written) {
    return hasSector(written) || mapped().contains(Cells.name(written));
  }

  private boolean isContract(Matcher contract, String name, VendorMapping mapping) {
    String root = contract.group(1);
    // Bloomberg pads a one-letter root, so that "C Z6" is a contract and "FF1" a generic price.
    boolean padded = root.length() > 1 || !contract.group(2).isEmpty();
    if (name.endsWith(" COMDTY") || (senderIsBloomberg && !hasSector(name) && root.length() == 1)) {
      return padded && (root.length() <= 3 || mapping.roots().containsKey(root));
    }
    return mapping.roots().containsKey(root) || KNOWN_ROOTS.contains(root);
  }

  private VendorMapping mapping(String owner) {
    return merged.computeIfAbsent(owner, name -> sender.over(mappings.get(name)));
  }

  private static Target root(String root, VendorMapping mapping) {
    return withField(mapping.roots().getOrDefault(root, Target.of(root)), mapping);
  }

  private static Target withField(Target target, VendorMapping mapping) {
    return target.field() != null
        ? target
        : new Target(target.name(), mapping.field(), target.scale());
  }
}
