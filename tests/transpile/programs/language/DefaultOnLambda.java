public class DefaultOnLambda {
    interface Source {
        int next();

        default int twice() {
            return 2 * next();
        }
    }

    public static void main(String[] args) {
        Source source = () -> 21;
        System.out.println(source.twice());
    }
}
