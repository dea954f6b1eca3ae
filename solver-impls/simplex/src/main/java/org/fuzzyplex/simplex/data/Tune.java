package org.fuzzyplex.simplex.data;

public final class Tune { public static int[] HIST=new int[10];
  public static double of(String n, double d) {
    String s = System.getProperty(n);
    return s == null ? d : Double.parseDouble(s);
  }

  public static final boolean LOG = Boolean.getBoolean("log");

  public static void log(String s) {
    System.err.println(s);
  }
}
