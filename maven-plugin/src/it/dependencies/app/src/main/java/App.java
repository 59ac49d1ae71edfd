public class App extends Core {}
